// The JavaScript side of giac.mjs, as an Emscripten library: its text is copied into that module.
//
//   const giac = createGiac({ wasm, print, printErr }); // synchronous; wasm is a WebAssembly.Module
//   giac.caseval("factor(x^4-y^4)", () => performance.now() > deadline);
//
// caseval polls its optional second argument. Once that returns true, caseval throws an error named
// "GiacInterrupted"; if it throws, caseval throws the same value. Whatever caseval throws, Giac was left
// in mid-step, so the instance refuses further calls: create another.
mergeInto(LibraryManager.library, {
  $glue__postset: "Module['instantiateWasm'] = glue.instantiate; Module['caseval'] = glue.caseval;",
  $glue: {
    shouldStop: null,
    interruption: null,
    broken: false,

    instantiate: function (imports, receive) {
      const instance = new WebAssembly.Instance(Module["wasm"], imports);
      receive(instance, Module["wasm"]);
      return instance.exports;
    },

    caseval: function (text, shouldStop) {
      if (glue.broken) throw new Error("This Giac instance was stopped in mid-call: create another.");
      glue.broken = true;
      try {
        // On the heap, since a long input would overrun the stack.
        const size = lengthBytesUTF8(text) + 1, input = _malloc(size);
        if (!input) throw new RangeError("Giac is out of memory.");
        stringToUTF8(text, input, size);
        glue.shouldStop = shouldStop;
        const answer = UTF8ToString(_evaluate(input));
        _free(input);
        glue.broken = false;
        return answer;
      } catch (error) {
        throw glue.interruption ? glue.interruption.error : error;
      } finally {
        glue.shouldStop = null;
      }
    },
  },

  should_stop__deps: ["$glue"],
  should_stop: function () {
    try {
      if (!glue.shouldStop || !glue.shouldStop()) return 0;
      throw Object.assign(new Error("Giac was interrupted."), { name: "GiacInterrupted" });
    } catch (error) {
      glue.interruption = { error: error };
      return 1;
    }
  },
});
