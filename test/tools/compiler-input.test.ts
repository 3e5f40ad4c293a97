import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { compareWithMSBuild } from "../../tools/compiler-input/compare.ts";
import { describeWithSdk } from "../support/dotnet.ts";
import { scratchRepository } from "../support/scratch.ts";
import { sdkProject } from "../workspace/support.ts";

const FRAMEWORK = "<TargetFramework>net10.0</TargetFramework>";

describeWithSdk("the comparison with MSBuild", () => {
  test("finds the one symbol that only MSBuild is told of", () => {
    const root = scratchRepository({
      "nuget.config": "<configuration><packageSources><clear /></packageSources></configuration>",
      ".editorconfig": "[*.cs]\nindent_size = 2\ndotnet_diagnostic.IDE0007.severity = warning",
      "Lib/Lib.csproj": sdkProject(FRAMEWORK),
      "App/App.cs": "",
      "App/App.csproj": sdkProject(
        `${FRAMEWORK}<Nullable>enable</Nullable><DefineConstants>$(Secret)</DefineConstants>`,
        `<ProjectReference Include="../Lib/Lib.csproj" Aliases="lib" /><Using Include="System.Math" Alias="M" />
        <InternalsVisibleTo Include="$(TargetName).Tests" />`,
      ),
    });
    const options = { configurations: ["Debug"], properties: ["NuGetAudit=false", "Secret=HIDDEN"] };
    const { all } = compareWithMSBuild([join(root, "App/App.csproj")], options);
    const difference = { aspect: "symbols", side: "MSBuild's", line: "HIDDEN", isUnknown: false };
    expect(all.map(({ differences }) => differences)).toEqual([[difference], [difference], [difference]]);
  }, 300_000);
});
