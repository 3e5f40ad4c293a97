import type { DiskCache } from "../../workspace/files/disk-cache.ts";
import { isBuiltIn } from "../loader.ts";
import { emptyReport, type FileReport } from "../steps/file-visitor.ts";
import type { Job } from "../steps/job.ts";
import { isCSharp } from "../steps/syntax-errors.ts";
import { hashOf, InputHashes } from "./input-hashes.ts";

/** That a file has nothing to fix, and under which inputs that was found. */
interface Verdict {
  readonly inputs: string;
  /** The other files whose whole text the analysis read, each with its hash. */
  readonly reads: readonly (readonly [string, string])[];
  readonly skips: FileReport["skips"];
}

/** What is kept for one job in one repository. */
interface Entry {
  readonly verdicts: readonly (readonly [string, Verdict])[];
  readonly signatures: readonly (readonly [string, string])[];
}

/** Remembers between runs which files are clean. It serves the first pass of a job, before that edits anything. */
export class VerdictCache {
  private readonly key: string;
  private readonly verdicts: Map<string, Verdict>;
  private readonly hashes: InputHashes;
  private readonly earlierSignatures: ReadonlyMap<string, string>;

  private constructor(
    private readonly job: Job,
    private readonly cache: DiskCache,
  ) {
    const { workspace, solution, setup, cwd } = job.workingCopy;
    this.key = `verdicts ${hashOf(workspace.root, cwd, setup.defines, job.spec)}`;
    const stored = cache.read(this.key);
    const entry: Partial<Entry> = stored ? JSON.parse(stored.toString()) : {};
    this.verdicts = new Map(entry.verdicts);
    this.earlierSignatures = new Map(entry.signatures);
    this.hashes = new InputHashes(solution, this.earlierSignatures);
  }

  /** Only for `fix` with all of its fixes, and only for built-ins: a plugin can depend on anything. */
  static for(job: Job): VerdictCache | undefined {
    const { cache, solution } = job.workingCopy;
    const { selection } = job.spec;
    const isWhole = selection.diagnostics && selection.keys.length === 0 && !selection.ids && !selection.within;
    const areBuiltIn = job.transforms.every(isBuiltIn);
    return cache && solution.sharesAnalysis && isWhole && areBuiltIn ? new VerdictCache(job, cache) : undefined;
  }

  /** The report of a file that was clean, if nothing has changed that this depended on. */
  reportOf(path: string): FileReport | undefined {
    const { hashes } = this;
    const verdict = this.verdicts.get(path);
    const holds =
      verdict?.inputs === hashes.ofFile(path) && verdict.reads.every(([other, text]) => hashes.ofText(other) === text);
    return verdict && holds ? emptyReport(path, verdict.skips) : undefined;
  }

  /** Takes the reports of the files that were analysed. */
  save(reports: readonly FileReport[]): void {
    const { hashes, verdicts } = this;
    const clean = reports.filter((report) => this.isLasting(report));
    if (clean.length === 0) return;
    for (const { path, reads = [], skips } of clean) {
      verdicts.set(path, {
        inputs: hashes.ofFile(path),
        reads: reads.map((other) => [other, hashes.ofText(other)]),
        skips,
      });
    }
    // A run on some files needs fewer signatures than one on all, so about as many earlier ones stay as there are files.
    const signatures = new Map([...[...this.earlierSignatures].slice(-2 * verdicts.size), ...hashes.signatures]);
    const entry: Entry = { verdicts: [...verdicts], signatures: [...signatures] };
    this.cache.write(this.key, Buffer.from(JSON.stringify(entry)));
  }

  /** A search of other projects could find more next time, in a file that does not exist yet. */
  private isLasting({ path, findings, reads }: FileReport): boolean {
    const { workspace } = this.job.workingCopy;
    const own = workspace.projectsOf(path);
    const isNear = (other: string): boolean =>
      isCSharp(other) && workspace.projectsOf(other).some((project) => own.includes(project));
    return findings.length === 0 && reads?.every(isNear) === true;
  }
}
