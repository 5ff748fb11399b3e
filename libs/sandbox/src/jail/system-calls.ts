/** A system call's number on x86-64 and, if it exists there, on AArch64. */
export type SystemCall = readonly [x64: number, arm64?: number];

/** All that a toolchain or a program may ask of the kernel, besides new threads. */
// prettier-ignore
export const HARMLESS: Record<string, SystemCall> = {
  // Files
  read: [0, 63], write: [1, 64], readv: [19, 65], writev: [20, 66], pread64: [17, 67],
  pwrite64: [18, 68], open: [2], openat: [257, 56], creat: [85], close: [3, 57],
  close_range: [436, 436], lseek: [8, 62], stat: [4], fstat: [5, 80], lstat: [6],
  newfstatat: [262, 79], statx: [332, 291], statfs: [137, 43], fstatfs: [138, 44], access: [21],
  faccessat: [269, 48], faccessat2: [439, 439], readlink: [89], readlinkat: [267, 78],
  getdents64: [217, 61], getcwd: [79, 17], chdir: [80, 49], fchdir: [81, 50], mkdir: [83],
  mkdirat: [258, 34], rmdir: [84], unlink: [87], unlinkat: [263, 35], rename: [82],
  renameat: [264, 38], chmod: [90], fchmod: [91, 52], fchmodat: [268, 53], umask: [95, 166],
  ftruncate: [77, 46], fsync: [74, 82], fadvise64: [221, 223], fcntl: [72, 25], ioctl: [16, 29],
  dup: [32, 23], dup2: [33], dup3: [292, 24], pipe: [22], pipe2: [293, 59], poll: [7],
  ppoll: [271, 73], select: [23], pselect6: [270, 72],
  // Java opens a pair to read files. With no connect, bind or sendmsg it is only a pipe.
  socketpair: [53, 199],
  // Memory
  brk: [12, 214], mmap: [9, 222], munmap: [11, 215], mremap: [25, 216], mprotect: [10, 226],
  madvise: [28, 233],
  // Signals
  rt_sigaction: [13, 134], rt_sigprocmask: [14, 135], rt_sigreturn: [15, 139],
  rt_sigtimedwait: [128, 137], rt_sigsuspend: [130, 133], sigaltstack: [131, 132],
  tgkill: [234, 131], restart_syscall: [219, 128],
  // Threads, and the life of the process
  futex: [202, 98], set_tid_address: [218, 96], set_robust_list: [273, 99], rseq: [334, 293],
  arch_prctl: [158], sched_yield: [24, 124], sched_getaffinity: [204, 123], execve: [59, 221],
  wait4: [61, 260], exit: [60, 93], exit_group: [231, 94],
  // Facts and clocks
  getpid: [39, 172], getppid: [110, 173], gettid: [186, 178], getpgrp: [111], getuid: [102, 174],
  geteuid: [107, 175], getgid: [104, 176], getegid: [108, 177], uname: [63, 160],
  sysinfo: [99, 179], getrandom: [318, 278], getrlimit: [97, 163], prlimit64: [302, 261],
  getrusage: [98, 165], times: [100, 153], time: [201], gettimeofday: [96, 169],
  clock_gettime: [228, 113], clock_getres: [229, 114], nanosleep: [35, 101],
  clock_nanosleep: [230, 115],
};

/** For the C compiler, which runs its passes as processes. */
export const FORKING = { clone: [56, 220], fork: [57], vfork: [58] } satisfies Record<
  string,
  SystemCall
>;

/** For a fork server, which builds a jail around each of its children. */
export const CONFINING = {
  unshare: [272, 97],
  mount: [165, 40],
  capset: [126, 91],
  prctl: [157, 167],
  setpgid: [109, 154],
  splice: [275, 76],
} satisfies Record<string, SystemCall>;

/** Refused as not permitted, which reads better in a message than not implemented. */
export const REFUSED = { socket: [41, 198], kill: [62, 129], ptrace: [101, 117] } satisfies Record<
  string,
  SystemCall
>;
