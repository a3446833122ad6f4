// Builds and runs a C# program in a second .NET runtime, that of the project Lockers.CSharp.
/** @import { Language, Run, Runner } from "../types.js" */

/** @typedef {{errors: string|null, leftOut: string, filesInDoubt: string}} CSharpBuild A list has a name on each line. */

/** @type {Language["load"]} */
export async function load(showProgress) {
  const { dotnet } = await import(new URL("csharp/dotnet.js", import.meta.url).href);
  const runtime = await dotnet.withModuleConfig({ onDownloadResourceProgress: showProgress }).create();
  const { Exports } = (await runtime.getAssemblyExports("Lockers.CSharp")).Lockers.CSharp;

  return (files, mostSteps) => {
    const names = files.map((file) => file.name);
    const sources = files.map((file) => file.text);
    /** @type {CSharpBuild} */
    const build = { errors: null, leftOut: "", filesInDoubt: "" };
    Exports.Compile(names, sources, mostSteps > 0, build);

    /** @type {Runner} */
    const runner = (input, seconds, mostBytes) => {
      /** @type {Run} */
      const run = { ending: "exited", exitCode: 1, output: "", errors: build.errors ?? "" };
      if (build.errors === null) Exports.Start(input, seconds, mostBytes, mostSteps, run);
      // This is a copy, since each runtime marks the objects that it has seen, and would misread the other's mark.
      return structuredClone(run);
    };
    const leftOut = build.leftOut.split("\n").filter(Boolean);
    return Object.assign(runner, { leftOut, filesInDoubt: build.filesInDoubt });
  };
}
