# yaml-language-server: $schema=../schema/codemod.schema.json
version: 1
name: nunit-constraints
description: |
  NUnit 3's classic asserts become Assert.That, which NUnit 4 keeps. Restore the test projects first.
  AreEqual takes the expected value first and Assert.That takes it last, so a site where both may have
  effects is skipped. Read those, then run again with --unsafe.
steps:
  - name: AreEqual with a tolerance
    pattern: NUnit.Framework.Assert.AreEqual($EXPECTED, $ACTUAL, $TOLERANCE, $$$MESSAGE)
    where:
      TOLERANCE: is double
    using: &nunit NUnit.Framework
    to: Assert.That($ACTUAL, Is.EqualTo($EXPECTED).Within($TOLERANCE), $$$MESSAGE)

  - name: AreEqual
    pattern: NUnit.Framework.Assert.AreEqual($EXPECTED, $ACTUAL)
    using: *nunit
    to: Assert.That($ACTUAL, Is.EqualTo($EXPECTED))

  - name: AreEqual with a message
    pattern: NUnit.Framework.Assert.AreEqual($EXPECTED, $ACTUAL, $MESSAGE, $$$ARGS)
    where:
      MESSAGE: string
    using: *nunit
    to: Assert.That($ACTUAL, Is.EqualTo($EXPECTED), $MESSAGE, $$$ARGS)

  - name: AreNotEqual
    pattern: NUnit.Framework.Assert.AreNotEqual($EXPECTED, $ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Not.EqualTo($EXPECTED), $$$MESSAGE)

  - name: AreSame
    pattern: NUnit.Framework.Assert.AreSame($EXPECTED, $ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.SameAs($EXPECTED), $$$MESSAGE)

  - name: AreNotSame
    pattern: NUnit.Framework.Assert.AreNotSame($EXPECTED, $ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Not.SameAs($EXPECTED), $$$MESSAGE)

  - name: IsTrue
    pattern: NUnit.Framework.Assert.IsTrue($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.True, $$$MESSAGE)

  - name: IsFalse
    pattern: NUnit.Framework.Assert.IsFalse($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.False, $$$MESSAGE)

  - name: IsNull
    pattern: NUnit.Framework.Assert.IsNull($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Null, $$$MESSAGE)

  - name: IsNotNull
    pattern: NUnit.Framework.Assert.IsNotNull($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Not.Null, $$$MESSAGE)

  - name: "True"
    pattern: NUnit.Framework.Assert.True($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.True, $$$MESSAGE)

  - name: "False"
    pattern: NUnit.Framework.Assert.False($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.False, $$$MESSAGE)

  - name: "Null"
    pattern: NUnit.Framework.Assert.Null($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Null, $$$MESSAGE)

  - name: NotNull
    pattern: NUnit.Framework.Assert.NotNull($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Not.Null, $$$MESSAGE)

  - name: IsEmpty
    pattern: NUnit.Framework.Assert.IsEmpty($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Empty, $$$MESSAGE)

  - name: IsNotEmpty
    pattern: NUnit.Framework.Assert.IsNotEmpty($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.Not.Empty, $$$MESSAGE)

  - name: Greater
    pattern: NUnit.Framework.Assert.Greater($ACTUAL, $BOUND, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.GreaterThan($BOUND), $$$MESSAGE)

  - name: Less
    pattern: NUnit.Framework.Assert.Less($ACTUAL, $BOUND, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.LessThan($BOUND), $$$MESSAGE)

  - name: IsInstanceOf
    pattern: NUnit.Framework.Assert.IsInstanceOf($TYPE, $ACTUAL, $$$MESSAGE)
    where:
      TYPE: System.Type
    using: *nunit
    to: Assert.That($ACTUAL, Is.InstanceOf($TYPE), $$$MESSAGE)

  - name: IsInstanceOf<T>
    pattern: NUnit.Framework.Assert.IsInstanceOf<$T>($ACTUAL, $$$MESSAGE)
    using: *nunit
    to: Assert.That($ACTUAL, Is.InstanceOf<$T>(), $$$MESSAGE)
