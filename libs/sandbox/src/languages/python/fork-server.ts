import { OUT_OF_TIME } from '../../jail/once';
import { architecture } from '../../jail/seccomp';
import { CONFINING, FORKING } from '../../jail/system-calls';
import { limits } from '../../limits';

const column = architecture?.column ?? 0;

/**
 * Imports NumPy once, then clones itself for each job. No byte of a job passes through the server's
 * own memory, which later jobs inherit: the child reads the request, and the kernel splices output.
 */
export const forkServer = String.raw`
import ctypes, fcntl, gc, json, mmap, os, resource, select, signal, struct, sys, termios
import cmath, collections, copy, fractions, functools, itertools, math, typing  # for programs
import numpy
import cotes_harness

libc = ctypes.PyDLL(None, use_errno=True)
word = ctypes.c_long
NEW_MOUNTS, NEW_IPC, NEW_PIDS, NEW_NETWORK = 0x20000, 0x8000000, 0x20000000, 0x40000000
NO_SUID_OR_DEVICES, SET_SECCOMP, FILTER_MODE, CAPABILITIES_V3 = 6, 22, 2, 0x20080522
END, PRINTED, CHANNEL, READY = range(4)
with open('/job/filter', 'rb') as file:
    FILTER = file.read()


def checked(result):
    if result < 0:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))
    return result


def frame(kind, length, payload=b''):
    os.write(0, struct.pack('>BI', kind, length) + payload)


def receive(length):
    data = bytearray()
    while len(data) < length:
        data += os.read(0, length - len(data)) or os._exit(0)
    return data


def address_space():
    """What is mapped already. There is no /proc to ask, so find how much more will fit."""
    limit = resource.getrlimit(resource.RLIMIT_AS)[0]
    low, high = 0, limit
    while high - low > 1 << 20:
        middle = (low + high) // 2
        try:
            mmap.mmap(-1, middle, mmap.MAP_PRIVATE, 0).close()
            low = middle
        except OSError:
            high = middle
    return limit - low


def confine():
    os.setpgid(0, 0)
    options = b'size=${limits.scratchBytes},nr_inodes=1024'
    checked(libc.mount(b'tmpfs', b'/tmp', b'tmpfs', word(NO_SUID_OR_DEVICES), options))
    os.chdir('/tmp')
    checked(libc.syscall(word(${CONFINING.capset[column]}), struct.pack('Ii', CAPABILITIES_V3, 0), bytes(24)))
    rules = ctypes.create_string_buffer(FILTER)
    program = struct.pack('HP', len(FILTER) // 8, ctypes.addressof(rules))
    checked(libc.prctl(SET_SECCOMP, word(FILTER_MODE), program, word(0), word(0)))
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))


def child(printed, channel):
    """A failure before the harness is ready reaches the host as a fault of ours."""
    try:
        os.dup2(printed, 1)
        os.dup2(printed, 2)
        try:
            job = json.loads(receive(*struct.unpack('>I', receive(4))))
        finally:
            os.dup2(os.open('/dev/null', os.O_RDONLY), 0)
        os.dup2(channel, 3)
        os.closerange(4, ${limits.openFiles})
        confine()
        # The first process of a namespace never sees SIGXCPU, so only the hard limit counts.
        resource.setrlimit(resource.RLIMIT_CPU, (job['seconds'], job['seconds']))
        cotes_harness.run(job, 3)
    except BaseException as error:
        os.write(2, repr(error).encode(errors='replace'))
    finally:
        os._exit(0)


def relay(kinds):
    while kinds:
        for pipe in select.select(list(kinds), [], [])[0]:
            waiting, = struct.unpack('i', fcntl.ioctl(pipe, termios.FIONREAD, bytes(4)))
            if not waiting:
                os.close(pipe)
                del kinds[pipe]
                continue
            frame(kinds[pipe], waiting)
            while waiting:
                waiting -= checked(libc.splice(pipe, None, 0, None, word(waiting), 0))


def serve():
    (printed, printed_end), (channel, channel_end) = os.pipe(), os.pipe()
    flags = NEW_MOUNTS | NEW_IPC | NEW_PIDS | NEW_NETWORK | signal.SIGCHLD
    # os.fork cannot give the child a process namespace of its own.
    pid = checked(libc.syscall(word(${FORKING.clone[column]}), word(flags), *[word(0)] * 4))
    if pid == 0:
        child(printed_end, channel_end)
    os.close(printed_end)
    os.close(channel_end)
    relay({printed: PRINTED, channel: CHANNEL})
    seconds, _ = resource.prlimit(pid, resource.RLIMIT_CPU)
    _, status, usage = os.wait4(pid, 0)
    code = 128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
    # The kernel's two ways of counting time differ a little.
    spent = code == 128 + signal.SIGKILL and usage.ru_utime + usage.ru_stime > 0.8 * seconds > 0
    frame(END, 1, bytes([${OUT_OF_TIME} if spent else code]))


# BLAS takes its buffers on first use, and they are not the program's memory.
numpy.linalg.solve(numpy.eye(2) @ numpy.eye(2), numpy.ones(2))
cotes_harness.rehearse()
MEMORY = address_space() + ${limits.memoryBytes}
gc.freeze()
frame(READY, 0)
# A peer that has gone leaves the socket readable with nothing to read.
while select.select([0], [], []) and fcntl.ioctl(0, termios.FIONREAD, bytes(4)) != bytes(4):
    serve()
`;
