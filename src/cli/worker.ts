/** The Worker of `--jobs`. The pool imports this module too, for its address wherever it is installed. */
import type { Settings } from "./arguments.ts";
import { failure } from "./failures.ts";
import type { Task } from "./inputs.ts";
import { type Outcome, performer } from "./perform.ts";

export const address: string = import.meta.url;
export const NAME = "firstint";

export type Request = { readonly settings: Settings } | { readonly task: Task };
export type Reply =
  | { readonly kind: "ready" }
  | { readonly kind: "failed"; readonly message: string }
  | { readonly kind: "progress"; readonly message?: string }
  | { readonly kind: "done"; readonly outcome: Outcome };

const scope = globalThis as unknown as {
  name?: string;
  onmessage: (event: MessageEvent<Request>) => void;
  postMessage(reply: Reply): void;
};

if (scope.name === NAME) {
  let perform: Awaited<ReturnType<typeof performer>>;
  const report = (message?: string): void => scope.postMessage({ kind: "progress", message });
  scope.onmessage = async ({ data }) => {
    try {
      if ("task" in data) {
        return scope.postMessage({ kind: "done", outcome: await perform(data.task, report) });
      }
      perform = await performer(data.settings);
      scope.postMessage({ kind: "ready" });
    } catch (error) {
      scope.postMessage({ kind: "failed", message: failure(error) });
    }
  };
}
