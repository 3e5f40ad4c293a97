import { compareVersions, numbersOf } from "../frameworks.ts";

/** The lower end of a version, a range such as `[1.2,2.0)` or a floating version such as `1.*`, in lower case. */
export function lowestOf(range: string): string {
  return (/^[[(]?\s*([^,\])+]*)/.exec(range)?.[1] ?? "").trim().toLowerCase();
}

/** NuGet's order, in which a prerelease comes before its release. */
export function comparePackageVersions(left: string, right: string): number {
  const labelsOf = (version: string): string[] => /-([^+]*)/.exec(version.toLowerCase())?.[1]?.split(".") ?? [];
  const order = compareVersions(left, right);
  if (order !== 0) return order;
  const [ours, theirs] = [labelsOf(left), labelsOf(right)];
  if (ours.length === 0 || theirs.length === 0) return theirs.length - ours.length;
  const index = ours.findIndex((label, at) => label !== theirs[at]);
  const [one, other] = [ours[index], theirs[index]];
  if (one === undefined || other === undefined) return ours.length - theirs.length;
  const [isNumber, isOtherNumber] = [/^\d+$/.test(one), /^\d+$/.test(other)];
  if (isNumber && isOtherNumber) return Number(one) - Number(other);
  return Number(isOtherNumber) - Number(isNumber) || (one < other ? -1 : 1);
}

/** Whether two ranges make NuGet look for the same version first. */
export function startAlike(left: string, right: string): boolean {
  const [ours, theirs] = [lowestOf(left), lowestOf(right)];
  return ours.includes("*") || theirs.includes("*") ? ours === theirs : comparePackageVersions(ours, theirs) === 0;
}

/** Whether semantic versioning has the two agree on what they both declare. */
export function areCompatible(left: string, right: string): boolean {
  const [[major, minor = 0], [otherMajor, otherMinor = 0]] = [numbersOf(left), numbersOf(right)];
  return major === otherMajor && (major !== 0 || minor === otherMinor);
}
