#include "platform/guest.h"

#include <dlfcn.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

#include "platform/files.h"
#include "platform/posix/faults.h"

#ifdef __APPLE__
#include <mach-o/dyld.h>
#include <xlocale.h>
#define UTF8_LOCALE "UTF-8"
#else
#include <link.h>
#define UTF8_LOCALE "C.UTF-8"
#endif

/* What a process must have only once. All copies of this library use that of the first one loaded,
   which may be of another version: so this layout never changes under this name. */
typedef struct {
  pthread_mutex_t lock;
  bool (*serve_faults)(void *jvm_library);
  void (*keep_faults)(void);
} Shared;

__attribute__((visibility("default")))
Shared HalfstepShared1 = {PTHREAD_MUTEX_INITIALIZER, faults_serve, faults_keep};

static Shared *_Atomic shared;

/* Writes the name of a loaded library, counted in order of loading, if there are that many. */
#ifdef __APPLE__
static bool name_library(int index, char *name) {
  const char *found = _dyld_get_image_name((uint32_t)index);
  return found && snprintf(name, PATH_BYTES, "%s", found) >= 0;
}
#else
typedef struct {
  int skip;
  char *name;
} Search;

static int count_down(struct dl_phdr_info *library, size_t size, void *context) {
  Search *search = context;
  return search->skip-- == 0 && snprintf(search->name, PATH_BYTES, "%s", library->dlpi_name) >= 0;
}

static bool name_library(int index, char *name) {
  return dl_iterate_phdr(count_down, &(Search){index, name});
}
#endif

void *guest_own_shared(void) { return &HalfstepShared1; }

static Shared *shared_of(void *library, const char *name) {
  const char *last = strrchr(name, '/');
  bool ours = last && strcmp(last, "/Halfstep.so") == 0;
  void *(*lv2_descriptor)(uint32_t) = ours ? dlsym(library, "lv2_descriptor") : NULL;
  Shared *found = dlsym(library, "HalfstepShared1");
  return found || !lv2_descriptor ? found : lv2_descriptor(LV2_SHARED_INDEX);
}

/* The copy that is found stays open, and so stays the first. */
static Shared *find_first_copy(void) {
  char name[PATH_BYTES];
  for (int index = 0; name_library(index, name); index++) {
    void *library = *name ? dlopen(name, RTLD_LAZY | RTLD_LOCAL | RTLD_NOLOAD) : NULL;
    Shared *found = library ? shared_of(library, name) : NULL;
    if (found) return found;
    if (library) dlclose(library);
  }
  return &HalfstepShared1;
}

void guest_lock(void) {
  if (!shared) shared = find_first_copy();
  pthread_mutex_lock(&shared->lock);
}

void guest_unlock(void) { pthread_mutex_unlock(&shared->lock); }

/* The JVM can do without these, so a host that handles or ignores them gets them back. */
static const int lent_signals[] = {SIGUSR2, SIGPIPE, SIGXFSZ};
enum { LENT = sizeof lent_signals / sizeof *lent_signals };

static struct sigaction lent_handlers[LENT];
static char *hosts_locale;
static locale_t utf8;

bool guest_before_creating(void *jvm_library) {
  for (int i = 0; i < LENT; i++) sigaction(lent_signals[i], NULL, &lent_handlers[i]);
  hosts_locale = strdup(setlocale(LC_ALL, NULL));
  /* Java takes the encoding of file names from this thread's locale. In the C locale it could open
     no path with an accent, its own included. */
  utf8 = newlocale(LC_CTYPE_MASK, UTF8_LOCALE, (locale_t)0);
  if (utf8) uselocale(utf8);
  return shared->serve_faults(jvm_library);
}

void guest_after_creating(void) {
  uselocale(LC_GLOBAL_LOCALE);
  if (utf8) freelocale(utf8);
  if (hosts_locale) setlocale(LC_ALL, hosts_locale);
  free(hosts_locale);
  for (int i = 0; i < LENT; i++) {
    if (lent_handlers[i].sa_handler != SIG_DFL) sigaction(lent_signals[i], &lent_handlers[i], NULL);
  }
}

void guest_on_joining(void *jvm_library) { shared->serve_faults(jvm_library); }

void guest_keep_faults(void) {
  Shared *found = shared;
  if (found) found->keep_faults();
}

/* Java touches this much of the stack below it, one page fault at a time. Asking Linux for them all
   at once is quicker, and changes no byte. An older kernel just refuses. */
enum { STACK_BYTES = 48 << 10 };

int guest_before_attaching(void) {
#ifdef MADV_POPULATE_WRITE
  uintptr_t page = (uintptr_t)sysconf(_SC_PAGESIZE);
  uintptr_t from = ((uintptr_t)__builtin_frame_address(0) - STACK_BYTES) / page * page;
  madvise((void *)from, STACK_BYTES, MADV_POPULATE_WRITE);
#endif
  return 0;
}

void guest_after_attaching(int before) {}
