/** The flags of ECMA-335 II.23.1 that matter to a compiler. */
export const TypeFlags = { VisibilityMask: 0x7, Interface: 0x20, Abstract: 0x80, Sealed: 0x100 } as const;

/** Fields and methods keep these in the same bits. */
export const MemberFlags = { AccessMask: 0x7, Static: 0x10 } as const;

export const FieldFlags = { InitOnly: 0x20, Literal: 0x40, RuntimeSpecialName: 0x400 } as const;

export const MethodFlags = {
  Final: 0x20,
  Virtual: 0x40,
  NewSlot: 0x100,
  Abstract: 0x400,
  SpecialName: 0x800,
} as const;

export const ParameterFlags = { In: 0x1, Out: 0x2, Optional: 0x10 } as const;

export const GenericParameterFlags = {
  Covariant: 0x1,
  Contravariant: 0x2,
  ReferenceType: 0x4,
  ValueType: 0x8,
  DefaultConstructor: 0x10,
  AllowByRefLike: 0x20,
} as const;

export const AccessorFlags = { Setter: 0x1, Getter: 0x2 } as const;

export function hasFlag(flags: number, flag: number): boolean {
  return (flags & flag) !== 0;
}
