import { win32 } from "node:path";
import { expect, jest, test } from "@jest/globals";

// A repository in memory, seen through the paths of Windows on any system.
jest.unstable_mockModule("node:path", () => win32);
const { loader } = await import("../../src/loader.ts");
const { plan } = await import("../../src/engine/steps/plan.ts");
const { formatPatch } = await import("../../src/report/diff/patch.ts");
const { formatFixLines } = await import("../../src/report/lists.ts");
const { Report } = await import("../../src/report/report.ts");

const project = (items) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup><ItemGroup>${items}</ItemGroup></Project>`;
const using = (name) => `class ${name} { int size; int Use(Cart cart) => cart.Total + this.size; }\n`;

const FILES = {
  "All.sln": 'Project("{1}") = "App", "src\\APP\\app.csproj", "{2}"\nEndProject\n',
  ".gitignore": "/src/App/Local/\n",
  "Directory.Build.props": String.raw`<Project><ItemGroup Condition="'$(MSBuildProjectName)' == 'Lib'">
    <Compile Include="$(MSBuildThisFileDirectory)SHARED\**\*.cs" /></ItemGroup></Project>`,
  "shared/deep/Cart.cs": "public class Cart { public int Total; }\n",
  "src/Lib/Lib.csproj": project(""),
  "src/App/App.csproj": project(
    String.raw`<ProjectReference Include="..\lib\Lib.csproj" /><Compile Remove="old/**" />`,
  ),
  "src/App/My Café.cs": using("One"),
  "src/App/Sub/Two.cs": using("Two"),
  "src/App/Local/Three.cs": "class Three { int size; int Use() => this.size; }\n",
  "src/App/Old/Cart.cs": "class Cart { }\n",
};

async function reportOf(cwd, what, request) {
  const files = new Map(Object.entries(FILES).map(([name, text]) => [win32.join(cwd, name), text]));
  const outcome = await plan({ cwd, files, steps: await loader.loadSteps(what, cwd), ...request });
  return new Report(outcome, { cwd, written: false });
}

test.each(["C:\\Users\\Me\\repo", "D:\\", "\\\\server\\share\\repo"])("a repository in %s", async (cwd) => {
  const filesFixed = async (request) =>
    formatFixLines(await reportOf(cwd, "simplify-names", request)).match(/^[^(\n]+/gm);
  expect(await filesFixed({ paths: ["all.SLN"] })).toEqual(["src/App/My Café.cs", "src/App/Sub/Two.cs"]);
  expect(await filesFixed({ paths: [win32.join(cwd, "SRC")], exclude: ["src\\App\\Sub\\"] })).toEqual([
    "src/App/My Café.cs",
  ]);

  const renamed = await reportOf(cwd, "rename", { options: { at: "shared\\deep\\Cart.cs:1:32", to: "Sum" } });
  expect(
    formatPatch(renamed)
      .toString()
      .match(/(?<=^\+\+\+ )\S+/gm),
  ).toEqual(["b/shared/deep/Cart.cs", '"b/src/App/My', "b/src/App/Sub/Two.cs"]);
});
