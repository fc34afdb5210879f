/* A handler of ours stands in front of whichever one the host installed. It offers the fault to the
   JVM, and passes on what the JVM does not want. When the host installs another, we step in front
   of that too.

   The newcomer may itself pass faults on to the handler that it replaced, or put that one back
   later. So each handler of the host's gets a front of its own, which remembers it:

     front 1 -> the host's second handler -> front 0 -> the host's first handler

   With a single front, that chain would be a circle. */
#include "platform/posix/faults.h"

#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdatomic.h>
#include <stddef.h>

#ifdef __APPLE__
#define JVM_HANDLER "JVM_handle_bsd_signal"
#else
#define JVM_HANDLER "JVM_handle_linux_signal"
#endif

typedef void (*Handler)(int number, siginfo_t *info, void *context);

static const int signals[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL};
enum { SIGNALS = sizeof signals / sizeof *signals, FRONTS = 8 };

static int (*_Atomic offer_to_jvm)(int number, siginfo_t *info, void *context, int or_abort);

/* The handler of a JVM that something else created, which needs no front. */
static Handler jvms_own;

/* Written only by the thread that holds `stepping`, before it installs the front that reads it. */
static struct {
  struct sigaction behind[FRONTS];
  int used;
} chains[SIGNALS];
static atomic_flag stepping = ATOMIC_FLAG_INIT;

static void pass_on(const struct sigaction *host, int number, siginfo_t *info, void *context) {
  bool unhandled = host->sa_handler == SIG_DFL || host->sa_handler == SIG_IGN;
  if (unhandled || (host->sa_flags & SA_RESETHAND)) signal(number, SIG_DFL);
  if (unhandled) {
    raise(number);
  } else if (host->sa_flags & SA_SIGINFO) {
    host->sa_sigaction(number, info, context);
  } else {
    host->sa_handler(number);
  }
}

static void on_fault(int front, int number, siginfo_t *info, void *context) {
  int error = errno;
  if (!offer_to_jvm(number, info, context, false)) {
    for (int s = 0; s < SIGNALS; s++) {
      if (signals[s] == number) pass_on(&chains[s].behind[front], number, info, context);
    }
  }
  errno = error;
}

#define FRONT(n)                                                      \
  static void front_##n(int number, siginfo_t *info, void *context) { \
    on_fault(n, number, info, context);                               \
  }
FRONT(0)
FRONT(1)
FRONT(2)
FRONT(3)
FRONT(4)
FRONT(5)
FRONT(6)
FRONT(7)

static const Handler fronts[FRONTS] = {front_0, front_1, front_2, front_3,
                                       front_4, front_5, front_6, front_7};

/* Reads the present handler, and returns whether the JVM hears from it. */
static bool is_served(int number, struct sigaction *present) {
  sigaction(number, NULL, present);
  bool served = jvms_own && present->sa_sigaction == jvms_own;
  for (int front = 0; front < FRONTS; front++) served |= present->sa_sigaction == fronts[front];
  return served;
}

/* A handler that comes back gets its old front. When they run out, the newest is used again. */
static void step_in_front(int s, const struct sigaction *host) {
  int front = 0;
  while (front < chains[s].used && front < FRONTS - 1 &&
         chains[s].behind[front].sa_handler != host->sa_handler)
    front++;
  if (front == chains[s].used) chains[s].used++;
  chains[s].behind[front] = *host;

  /* The host's mask and flags stay, so its handler still runs on the stack that it asked for. */
  struct sigaction ours = *host;
  ours.sa_sigaction = fronts[front];
  ours.sa_flags = (host->sa_flags | SA_SIGINFO) & ~SA_RESETHAND;
  sigaction(signals[s], &ours, NULL);
}

/* A crash reporter always takes SIGSEGV, so that one is enough to look at. */
void faults_keep(void) {
  struct sigaction present;
  if (!offer_to_jvm || is_served(SIGSEGV, &present) || atomic_flag_test_and_set(&stepping)) return;
  for (int s = 0; s < SIGNALS; s++) {
    if (!is_served(signals[s], &present)) step_in_front(s, &present);
  }
  atomic_flag_clear(&stepping);
}

static bool same_library(void *a, void *b) {
  Dl_info first, second;
  return dladdr(a, &first) && dladdr(b, &second) && first.dli_fbase == second.dli_fbase;
}

bool faults_serve(void *jvm_library) {
  /* The JDK's libjsig, if it is preloaded, does all this itself. */
  void *offer = dlsym(jvm_library, JVM_HANDLER);
  if (!offer || dlsym(RTLD_DEFAULT, "JVM_get_signal_action")) return false;
  if (!offer_to_jvm) {
    struct sigaction present;
    sigaction(SIGSEGV, NULL, &present);
    if (same_library((void *)present.sa_sigaction, offer)) jvms_own = present.sa_sigaction;
    offer_to_jvm = offer;
  }
  faults_keep();
  return true;
}
