import { describe, expect, test } from "@jest/globals";
import { unassignedIn } from "../../src/semantics/flow/definite-assignment.ts";
import { AbstractFlowPass } from "../../src/syntax/control-flow/abstract-flow-pass.ts";
import { canReachEnd } from "../../src/syntax/control-flow/reachability.ts";
import { parse } from "../../src/syntax/index.ts";
import { modelOf } from "../support/model.ts";

function methodOf(body, parameters = "") {
  return parse(`class C { void M(${parameters}) { ${body} } }`).nodesOfKind("MethodDeclaration")[0];
}

function unassignedOf(body, parameters = "") {
  const { binder, tree } = modelOf(`class C { void M(${parameters}) { ${body} } }`);
  return unassignedIn(binder, tree.nodesOfKind("MethodDeclaration")[0]);
}

describe("the end of a body", () => {
  test.each([
    ["while (true) { }", false],
    ["while (!(false)) { }", false],
    ["while (true) { if (c) break; }", true],
    ["while (true) { return; break; }", false],
    ["while (true) { switch (n) { default: break; } }", false],
    ["for (;;) { try { break; } finally { throw e; } }", false],
    ["do { return; } while (c);", false],
    ["do { if (c) continue; return; } while (c);", true],
    ["if (true) return;", false],
    ["return; unused: ;", false],
    ["goto b; a: goto end; b: goto a; end: ;", true],
    ["a: goto a;", false],
    ["switch (n) { case 1: return; }", true],
    ["switch (n) { case var x: return; }", false],
    ["switch (n) { case var x when c: return; }", true],
    ["switch (n) { case 1: return; a: break; default: goto a; }", true],
    ["try { return; } catch { }", true],
    ["return; void Local() { }", false],
  ])("of `%s` is reachable: %s", (body, expected) => {
    expect(canReachEnd(methodOf(body).body)).toBe(expected);
  });

  test("is found behind a long chain of conditions", () => {
    expect(canReachEnd(methodOf(`while (${"c || ".repeat(20000)}true) { }`).body)).toBe(false);
  });
});

describe("definite assignment", () => {
  test.each([
    ["int x; goto a; x = 1; a: F(x);", ["x"]],
    ["int x; goto b; a: F(x); return; b: x = 1; goto a;", []],
    ["int x; goto b; a: F(x); return; b: goto a;", ["x"]],
    ["int x; do { if (c) continue; x = 1; } while (x > 0);", ["x"]],
    ["for (int x; c; x++) { int y; }", ["x"]],
    ["int x; while (true) { try { break; } finally { x = 1; } } F(x);", []],
    ["int x; try { x = 1; } finally { F(x); }", ["x"]],
    ["int x; if (c && F(out x)) F(x);", []],
    ["int x; if (c || F(out x)) F(x);", ["x"]],
    ["int x; if (c ? F(out x) : false) F(x);", []],
    ["if (o is (not int x)) return; F(x);", []],
    ["{ int x; } foreach (var x in xs) F(x);", []],
    ["return; int x; F(x);", []],
    ["int x = x + 1;", ["x"]],
    ["int x; F(() => { x = 1; return; }); F(x);", ["x"]],
  ])("in `%s` misses %j", (body, expected) => {
    expect(unassignedOf(body).map(({ lastToken }) => lastToken.text)).toEqual(expected);
  });

  test.each([
    ["try { return; } finally { x = 1; }", 0],
    ["while (c) { int y; if (d) return; }", 2],
    ["F(() => { return; }); x = 1;", 0],
  ])("in `%s` leaves an out parameter unassigned at %i exits", (body, count) => {
    expect(unassignedOf(body, "out int x")).toHaveLength(count);
  });
});

/** The state is the digits that `x = digit` may have left in `x`, in order. `See()` reports it. */
class ReachingAssignments extends AbstractFlowPass {
  assigned = "";

  constructor() {
    const join = (left, right) => [...new Set(left + right)].sort().join("");
    const meet = (left, right) => [...left].filter((digit) => right.includes(digit)).join("");
    super({ unreachable: "", join, meet }, "0");
  }

  visitExpression(node) {
    if (node.text === "See()") this.seen = this.state;
    if (node.kind !== "SimpleAssignmentExpression" || !this.state) return;
    this.state = node.right.text;
    this.assigned += this.state;
  }

  constantValueOf(node) {
    return node.kind === "NumericLiteralExpression" ? node.text : super.constantValueOf(node);
  }

  trackNonMonotonicChanges() {
    const first = this.assigned.length;
    return (state) => state && this.lattice.join(state, this.assigned.slice(first));
  }
}

describe("an analysis in which code undoes facts", () => {
  test.each([
    ["while (c) { See(); x = 1; while (d) { if (e) break; x = 2; } }", "012"],
    ["for (; c; See()) { x = 1; if (d) continue; x = 2; }", "12"],
    ["a: See(); x = 1; { if (c) goto a; }", "01"],
    ["a: See(); try { x = 1; goto a; } finally { x = 2; }", "02"],
    ["try { x = 1; x = 2; } catch { See(); }", "012"],
    ["try { x = 1; } catch { x = 2; throw; } finally { See(); }", "012"],
    ["try { x = 1; x = 2; } finally { } See();", "2"],
    ["while (true) { try { try { break; } finally { x = 1; } } finally { x = 2; } } See();", "2"],
    ["switch (n) { case 1: See(); break; case 2: x = 1; goto case 1; case 3: x = 2; goto case 2; }", "01"],
    ["switch (n) { case 1: See(); break; case 2: x = 1; goto case Unknown; }", "01"],
    ["switch (n) { default: See(); break; case 2: x = 1; goto default; }", "01"],
    ["return; See();", ""],
  ])("in `%s` sees %j", (body, expected) => {
    const pass = new ReachingAssignments();
    pass.visitStatement(methodOf(body).body);
    expect(pass.seen).toBe(expected);
  });
});
