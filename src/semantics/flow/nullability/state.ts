import type { ConditionalState } from "../../../syntax/control-flow/conditional-state.ts";
import type { Lattice } from "../../../syntax/control-flow/expression-flow-pass.ts";
import { cached } from "../../../util/caches.ts";
import { MAYBE_NULL, NOT_NULL, NULL_IF_ARGUMENT_IS, type NullState } from "../../symbols/annotations.ts";

/** The longest path `a.b.c.d.e` that the compiler tracks. Without a limit, `node.Next = node` in a loop would add slots for ever. */
const MAX_DEPTH = 5;

/** Something whose null state is tracked: a variable, a temporary value, or a field or property of another slot. */
export class Slot {
  readonly members = new Map<unknown, Slot>();

  constructor(private readonly depth: number = 1) {}

  member(key: unknown): Slot | undefined {
    return this.depth < MAX_DEPTH ? cached(this.members, key, () => new Slot(this.depth + 1)) : undefined;
  }
}

/**
 * A slot's entry is a set of bits, one for each null state that some path gives it. This bit is for a path on which the
 * slot has the state of its declared type. That state is passed to `get`, since a member's type depends on its receiver's.
 */
const DECLARED = 4;

/** What is known of every slot at one point of a function. It never changes. */
export class LocalState {
  static readonly START = new LocalState(new Map());
  static readonly UNREACHABLE = new LocalState(new Map());

  private constructor(private readonly entries: ReadonlyMap<Slot, number>) {}

  get isReachable(): boolean {
    return this !== LocalState.UNREACHABLE;
  }

  get(slot: Slot, declared: NullState): NullState {
    if (!this.isReachable) return NOT_NULL;
    const entry = this.entryOf(slot);
    const bits = entry & DECLARED ? entry | declared : entry;
    if (bits & MAYBE_NULL) return MAYBE_NULL;
    return bits & NULL_IF_ARGUMENT_IS ? NULL_IF_ARGUMENT_IS : NOT_NULL;
  }

  with(slot: Slot | undefined, state: NullState): LocalState {
    if (!slot || !this.isReachable || this.entries.get(slot) === state) return this;
    return new LocalState(new Map(this.entries).set(slot, state));
  }

  /** Forgets what is known of a slot and its members, so that they have the states of their declared types. */
  without(slot: Slot): LocalState {
    const { entries } = this.withMembers(slot, undefined);
    return this.isReachable ? new LocalState(new Map(entries).set(slot, DECLARED)) : this;
  }

  /** After an assignment, the members of the target are in the states of those of the source. */
  withMembers(target: Slot, source: Slot | undefined): LocalState {
    if (!this.isReachable || target.members.size + (source?.members.size ?? 0) === 0) return this;
    const entries = new Map(this.entries);
    const copy = (to: Slot, from: Slot | undefined): void => {
      for (const key of new Set([...to.members.keys(), ...(from?.members.keys() ?? [])])) {
        const [ours, theirs] = [to.member(key), from?.members.get(key)];
        if (!ours) return;
        entries.set(ours, theirs ? this.entryOf(theirs) : DECLARED);
        copy(ours, theirs);
      }
    };
    copy(target, source);
    return new LocalState(entries);
  }

  /** See `Lattice.join`. */
  join(other: LocalState): LocalState {
    if (!this.isReachable) return other;
    return other.isReachable ? this.combine(other, (ours, theirs) => ours | theirs) : this;
  }

  /** A slot is not null if either state says so. See `Lattice.meet`. */
  meet(other: LocalState): LocalState {
    if (!this.isReachable || !other.isReachable) return LocalState.UNREACHABLE;
    return this.combine(other, (ours, theirs) => (ours === NOT_NULL || theirs === NOT_NULL ? NOT_NULL : ours));
  }

  private entryOf(slot: Slot): number {
    return this.entries.get(slot) ?? DECLARED;
  }

  private combine(other: LocalState, merge: (ours: number, theirs: number) => number): LocalState {
    let entries: Map<Slot, number> | undefined;
    for (const slot of other === this ? [] : [...this.entries.keys(), ...other.entries.keys()]) {
      const entry = merge(this.entryOf(slot), other.entryOf(slot));
      if (entry === this.entryOf(slot)) continue;
      entries ??= new Map(this.entries);
      entries.set(slot, entry);
    }
    return entries ? new LocalState(entries) : this;
  }
}

export const NULL_STATES: Lattice<LocalState> = {
  unreachable: LocalState.UNREACHABLE,
  join: (left, right) => left.join(right),
  meet: (left, right) => left.meet(right),
};

/** The null states after a condition. */
export type Split = ConditionalState<LocalState>;
