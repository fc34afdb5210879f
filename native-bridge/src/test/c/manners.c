/* manners LIBRARY: prints what is left of the host's locale, signals and floating-point mode. */
#include <fenv.h>
#include <locale.h>
#include <math.h>
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>

#include "kit.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#define FLUSH_TO_ZERO 0x8040u
static unsigned mode(void) { return _mm_getcsr() & ~0x3Fu; }
static void set_mode(unsigned bits) { _mm_setcsr(bits); }
#else
#define FLUSH_TO_ZERO (1u << 24)
static unsigned mode(void) { return __builtin_aarch64_get_fpcr(); }
static void set_mode(unsigned bits) { __builtin_aarch64_set_fpcr(bits); }
#endif

static const int signals[] = {SIGILL,  SIGBUS, SIGFPE,  SIGSEGV, SIGUSR2, SIGPIPE,
                              SIGXFSZ, SIGINT, SIGTERM, SIGHUP,  SIGQUIT};
enum { SIGNALS = sizeof signals / sizeof *signals, BLOCKS = 1500 };

static sigjmp_buf escape;
static volatile int caught, missed, next;

static void handle(int number) {
  caught = number;
  siglongjmp(escape, 1);
}

/* A note, a denormal input and then silence. */
static void play(Module module, float *output) {
  Instance it = instance_create(module);
  instance_set(&it, KORG35_ID, 1);
  instance_set(&it, RING_ID, 1);
  instance_activate(&it);
  it.mode = VST_OFFLINE;
  for (int block = 0; block < BLOCKS; block++) {
    for (int i = 0; i < BLOCK; i++)
      it.audio[0][i] = it.audio[1][i] = block < 10 ? 0.01f * (float)i : block < 20 ? 1e-42f : 0;
    instance_process(&it, -1);
    memcpy(output + block * BLOCK, it.audio[0], sizeof it.audio[0]);
  }
  instance_destroy(&it);
}

int main(int count, char **arguments) {
  static float flushed[BLOCKS * BLOCK], plain[BLOCKS * BLOCK];
  char locale[512];
  setlocale(LC_ALL, "");
  setlocale(LC_NUMERIC, count > 2 ? arguments[2] : "");
  snprintf(locale, sizeof locale, "%s", setlocale(LC_ALL, NULL));
  for (int i = 0; i < SIGNALS; i++) signal(signals[i], handle);
  sigset_t none; /* a child of the test's JVM starts with SIGQUIT blocked */
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  unsigned usual = mode();
  set_mode(usual | FLUSH_TO_ZERO);

  Module module = module_load(arguments[1]);
  play(module, flushed);
  printf("flush_to_zero_kept=%d\n", mode() == (usual | FLUSH_TO_ZERO));
  set_mode(usual);
  play(module, plain);
  printf("usual_mode_kept=%d\n", mode() == usual);
  printf("same_sound=%d\n", memcmp(flushed, plain, sizeof plain) == 0);
  printf("jvm=%d\n", loaded_jvm() != NULL);
  printf("locale_kept=%d\n", strcmp(locale, setlocale(LC_ALL, NULL)) == 0);
  printf("host_half=%.1f\n", 0.5);

  Instance it = instance_create(module);
  uint16_t text[VST_TEXT];
  (*it.controller)->to_text(it.controller, 2, 1 / 3.0, text);
  printf("alpha_text=%c%c%c%c\n", text[0], text[1], text[2], text[3]);

  /* The last round is a real fault, on this thread, which Java knows. */
  for (next = 0; next <= SIGNALS; next++) {
    caught = 0;
    if (sigsetjmp(escape, 1) == 0) {
      if (next < SIGNALS)
        raise(signals[next]);
      else
        *(volatile int *)(size_t)(next - SIGNALS) = 1;
    }
    int wanted = next < SIGNALS ? signals[next] : SIGSEGV;
    if (caught != wanted) printf("missed=%s\n", strsignal(wanted));
    missed += caught != wanted;
  }
  printf("signals_missed=%d\n", missed);
  return 0;
}
