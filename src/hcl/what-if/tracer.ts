import { cached } from "../../base/collections.ts";
import type { Entrance } from "../evaluate/scope.ts";
import type { Expr } from "../parse/ast.ts";
import { type List, listsAt, mayBeList } from "./lists.ts";
import type { Interceptor } from "./run.ts";

export interface Trace {
  /** The lists that the run has read so far, inner ones first, and some more than once. */
  found: List[];
  intercept: Interceptor;
  leavesAlone(expr: Expr): boolean;
}

/** Notes the lists that runs read. A constant always holds the same ones, so only the first run looks inside it. */
export class Tracer {
  private readonly lists = new Map<Entrance, List[]>();
  private readonly inConstants = new Map<Entrance, List[]>();

  start(): Trace {
    const found: List[] = [];
    const starts = new Map<Entrance, number>();
    return {
      found,
      intercept: (entrance, value, scope) => {
        if (mayBeList(entrance, value))
          for (const list of cached(this.lists, entrance, () => listsAt(entrance, value, scope))) found.push(list);
        if (starts.has(entrance)) this.inConstants.set(entrance, found.slice(starts.get(entrance)));
        return value;
      },
      leavesAlone: (expr) => {
        const known = this.inConstants.get(expr);
        if (!known) starts.set(expr, found.length);
        for (const list of known ?? []) found.push(list);
        return known !== undefined;
      },
    };
  }
}
