import { posix, win32 } from "node:path";
import type { Machine } from "../machine.ts";

function pathsOf({ platform }: Machine): typeof posix {
  return platform === "win32" ? win32 : posix;
}

function programFolders({ env }: Machine): string[] {
  return [env.ProgramFiles, env["ProgramFiles(x86)"]].filter((folder) => folder !== undefined);
}

/** Where `dotnet` may be installed, likeliest first. `followLinks` gives the real path of a file that exists. */
export function dotnetFolders(machine: Machine, followLinks: (path: string) => string | undefined): string[] {
  const { env, home, platform } = machine;
  if (env.DOTNET_ROOT) return [env.DOTNET_ROOT];
  const { join, dirname, delimiter, isAbsolute } = pathsOf(machine);
  const onPath = (env.PATH ?? env.Path ?? "")
    .split(delimiter)
    .filter(isAbsolute)
    .flatMap((folder) => {
      const program = followLinks(join(folder, platform === "win32" ? "dotnet.exe" : "dotnet"));
      // Homebrew keeps a launcher in bin and the installation in libexec.
      return program === undefined ? [] : [dirname(program), join(dirname(program), "..", "libexec")];
    });
  const usual =
    platform === "win32"
      ? [...programFolders(machine), join(home, "AppData", "Local", "Microsoft")].map((folder) =>
          join(folder, "dotnet"),
        )
      : [
          "/usr/local/share/dotnet",
          "/usr/share/dotnet",
          "/usr/lib/dotnet",
          "/usr/lib64/dotnet",
          "/opt/dotnet",
          "/var/snap/dotnet/common/dotnet",
        ];
  return [...new Set([...onPath, ...usual, join(home, ".dotnet")])];
}

/** The folders that hold a `v4.8` or the like for each .NET Framework targeting pack that is installed. */
export function targetingPackFolders(machine: Machine): string[] {
  const { join } = pathsOf(machine);
  const installed =
    machine.platform === "win32"
      ? programFolders(machine).map((folder) => join(folder, "Reference Assemblies", "Microsoft", "Framework"))
      : [
          "/usr/lib/mono/xbuild-frameworks",
          "/Library/Frameworks/Mono.framework/Versions/Current/lib/mono/xbuild-frameworks",
        ];
  return installed.map((folder) => join(folder, ".NETFramework"));
}

/** The user's NuGet.Config. */
export function userNuGetConfig(machine: Machine): string {
  const { join } = pathsOf(machine);
  return join(
    machine.platform === "win32" ? (machine.env.APPDATA ?? machine.home) : join(machine.home, ".nuget"),
    "NuGet",
    "NuGet.Config",
  );
}

/** NuGet's global packages folder. `configured` is what a nuget.config says. */
export function packagesFolder(machine: Machine, configured: string | undefined): string {
  return machine.env.NUGET_PACKAGES || (configured ?? pathsOf(machine).join(machine.home, ".nuget", "packages"));
}
