import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { toJson } from "../json.ts";
import type { Report } from "../report.ts";
import { pageDataOf } from "./views.ts";

/** One page that needs no other file, and whose policy lets it reach none. */
export function formatHtml(report: Report, title: string): string {
  const [script, style] = [builtFile("page.js"), builtFile("page.css")];
  // Without a `<`, no source text can end the element that holds it.
  const data = toJson(pageDataOf(report, title), 0).replaceAll("<", "\\u003c");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}">
<title>codemod</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script id="data" type="application/json">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}

/** The build makes these from browser/ and puts them beside the bundle. */
function builtFile(name: string): string {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

function allow(content: string): string {
  return `'sha256-${createHash("sha256").update(content).digest("base64")}'`;
}
