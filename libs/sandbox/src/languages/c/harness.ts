import { limits } from '../../limits';

/**
 * The part of the C harness that no job changes. The linker makes it the entry point, so that a
 * student's own main is never run. A crash is reported as the signal and the return addresses.
 */
export const harness = String.raw`
#include <dlfcn.h>
#include <errno.h>
#include <execinfo.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { REAL, INTEGER, VECTOR, MATRIX, FUNCTION, INTEGERS };
enum { MAX_SLOTS = 64, RECORDED = ${limits.recordedNumbers}, SLACK = 64, FRAMES = 24 };

extern const int cotes_results;
extern void *const cotes_entries[];
void cotes_call(void **slots);
int cotes_places[MAX_SLOTS];

static struct { int kind, rows, columns, recorded; long calls; double *points; } blocks[MAX_SLOTS];
static void *slots[MAX_SLOTS];
static FILE *input, *channel;
static char *stack_base;

void *cotes_libm(const char *name) { return dlsym(dlopen("libm.so.6", RTLD_LAZY), name); }

void cotes_record(int slot, const double *point, int width) {
  blocks[slot].calls++;
  for (int k = 0; k < width && blocks[slot].recorded < RECORDED; k++)
    blocks[slot].points[blocks[slot].recorded++] = point[k];
}

static void on_crash(int signal, siginfo_t *info, void *context) {
  char *address = info->si_addr;
  int overflow = signal == SIGSEGV && address < stack_base && address > stack_base - (32 << 20);
  const char *kind = overflow ? "recursion" : errno == ENOMEM ? "memory" : "crash";
  void *frames[FRAMES];
  int depth = backtrace(frames, FRAMES);
  fprintf(channel, "{\"stop\":{\"kind\":\"%s\",\"message\":\"signal %d at", kind, signal);
  /* Past the handler and the faulting instruction, an address follows its call. */
  for (int k = 2; k < depth; k++) fprintf(channel, " %p", (char *) frames[k] - (k > 2));
  fputs("\"}}\n", channel);
  fflush(channel);
  _exit(0);
}

static void catch_crashes(void) {
  static char spare_stack[1 << 16];
  void *frame;
  backtrace(&frame, 1); /* loads the unwinder while there is still memory */
  sigaltstack(&(stack_t){.ss_sp = spare_stack, .ss_size = sizeof spare_stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_crash, .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT, SIGTRAP};
  for (int k = 0; k < 6; k++) sigaction(signals[k], &action, NULL);
}

static double next(void) {
  double x = 0;
  fread(&x, sizeof x, 1, input);
  return x;
}

static void read_block(int k) {
  int kind = blocks[k].kind = next(), rows = blocks[k].rows = next();
  int length = rows * (blocks[k].columns = next());
  if (kind == FUNCTION) {
    cotes_places[k] = next();
    slots[k] = cotes_entries[k];
    blocks[k].calls = blocks[k].recorded = 0;
    if (!blocks[k].points) blocks[k].points = malloc(RECORDED * sizeof(double));
    return;
  }
  /* Slack on both sides, so that an index off by one spoils the answer and not the harness. */
  double *room = calloc(length + 2 * SLACK, sizeof(double));
  slots[k] = room + SLACK;
  for (int i = 0; i < length; i++) {
    if (kind == INTEGER || kind == INTEGERS) ((int *) slots[k])[i] = next();
    else ((double *) slots[k])[i] = next();
  }
}

static void put_double(double x) {
  unsigned long long bits;
  memcpy(&bits, &x, sizeof bits);
  fprintf(channel, "%016llx", bits);
}

static void put_block(int k) {
  int kind = blocks[k].kind, whole = kind == INTEGER || kind == INTEGERS, scalar = kind <= INTEGER;
  int runs = kind == MATRIX ? blocks[k].rows : 1;
  int length = kind == MATRIX ? blocks[k].columns : blocks[k].rows;
  if (kind == MATRIX) fputs("[", channel);
  for (int run = 0; run < runs; run++) {
    fputs(scalar ? "\"" : run ? ",{\"vector\":\"" : "{\"vector\":\"", channel);
    for (int i = run * length; i < (run + 1) * length; i++)
      put_double(whole ? ((int *) slots[k])[i] : ((double *) slots[k])[i]);
    fputs(scalar ? "\"" : "\"}", channel);
  }
  if (kind == MATRIX) fputs("]", channel);
}

static void put_outcome(int count) {
  fputs(cotes_results > 1 ? "{\"value\":[" : "{\"value\":", channel);
  for (int k = count - cotes_results; k < count; k++) {
    put_block(k);
    if (k < count - 1) fputs(",", channel);
  }
  fputs(cotes_results > 1 ? "],\"calls\":[" : ",\"calls\":[", channel);
  for (int k = 0, written = 0; k < count; k++) {
    if (blocks[k].kind != FUNCTION) continue;
    fprintf(channel, "%s[%ld,\"", written++ ? "," : "", blocks[k].calls);
    for (int i = 0; i < blocks[k].recorded; i++) put_double(blocks[k].points[i]);
    fputs("\"]", channel);
  }
  fputs("]}\n", channel);
}

static void end_section(void) {
  fputs("\x1e", stdout);
  fflush(stdout);
  fflush(channel);
}

int __wrap_main(void) {
  stack_base = __builtin_frame_address(0);
  input = fopen("/job/cases", "rb");
  channel = fdopen(0, "w");
  setvbuf(stdout, NULL, _IOLBF, 0);
  catch_crashes();
  int cases = next(), count = next();
  fputs("\"loaded\"\n", channel);
  end_section();
  while (cases--) {
    for (int k = 0; k < count; k++) read_block(k);
    errno = 0;
    cotes_call(slots);
    put_outcome(count);
    end_section();
  }
  _exit(0);
}
`;
