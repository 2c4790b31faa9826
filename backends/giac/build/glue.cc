// The entry point of the WebAssembly module, and the means to stop a call from its own thread.
#include "giacPCH.h"

extern "C" {
// Defined in glue.js.
int should_stop();

// The allocator's own functions. Every call of malloc and realloc, GMP's and operator new's too, comes to
// this file first: the C library's malloc is a weak symbol, and the linker sends the others to __wrap_*.
void *emscripten_builtin_malloc(size_t size);
void *__real_realloc(void *block, size_t size);
}

namespace {
// Work between two calls of should_stop. A step costs 1, and an allocation 1 more for each 256 bytes,
// since arithmetic on large operands allocates seldom.
const int POLL_INTERVAL = 4096;
int budget = POLL_INTERVAL;

inline void spend(int work) {
  if ((budget -= work) > 0) return;
  budget = POLL_INTERVAL;
  // Unlike an exception, a trap passes all of Giac's handlers and destructors.
  if (should_stop()) __builtin_trap();
}
} // namespace

extern "C" {
void *malloc(size_t size) {
  spend(1 + (size >> 8));
  return emscripten_builtin_malloc(size);
}

void *__wrap_realloc(void *block, size_t size) {
  spend(1 + (size >> 8));
  return __real_realloc(block, size);
}

// giac::control_c(), which Giac calls in its long loops.
void __wrap__ZN4giac9control_cEv() { spend(64); }

// Giac's caseval, but for its history, which would keep every input and answer in memory for ever.
const char *evaluate(const char *text) {
  const giac::context *context = (const giac::context *) giac::caseval("caseval contextptr");
  const char *answer = giac::caseval(text);
  giac::history_in(context).clear();
  giac::history_out(context).clear();
  return answer;
}
}
