import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { TestEnvironment } from "jest-environment-node";

/** The variables that set up git or NuGet, or lead to a user's settings and caches outside the home folder. */
const PERSONAL = /^(GIT_(?!EXEC_PATH$)|NUGET_|XDG_|CODEMOD_CACHE_DIR$)/i;

function variablesFor(home) {
  return {
    HOME: home,
    USERPROFILE: home,
    APPDATA: home,
    LOCALAPPDATA: home,
    DOTNET_CLI_HOME: home,

    // In a new home, the SDK would otherwise greet the user, make a certificate, edit the PATH and go online.
    DOTNET_NOLOGO: "true",
    DOTNET_GENERATE_ASPNET_CERTIFICATE: "false",
    DOTNET_ADD_GLOBAL_TOOLS_TO_PATH: "false",
    DOTNET_CLI_TELEMETRY_OPTOUT: "true",
    DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE: "true",

    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    GIT_AUTHOR_NAME: "test",
    GIT_AUTHOR_EMAIL: "test@example.invalid",
    GIT_COMMITTER_NAME: "test",
    GIT_COMMITTER_EMAIL: "test@example.invalid",
  };
}

function replaceVariables(variables) {
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, variables);
}

/**
 * Gives each test file an empty home folder, and with it an empty NuGet cache and no git settings.
 *
 * A setup file could not: it gets a copy of `process.env`, while `os.homedir()` and child processes read the real one.
 */
export default class EmptyHomeEnvironment extends TestEnvironment {
  constructor(config, context) {
    const inherited = { ...process.env };
    const home = realpathSync(mkdtempSync(join(tmpdir(), "codemod-home-")));
    const kept = Object.entries(inherited).filter(([name]) => !PERSONAL.test(name));
    // The base class makes the tests' copy, so this comes first.
    replaceVariables({ ...Object.fromEntries(kept), ...variablesFor(home) });
    super(config, context);
    this.inherited = inherited;
    this.home = home;
  }

  async teardown() {
    await super.teardown();
    replaceVariables(this.inherited);
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }
}
