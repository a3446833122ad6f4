// Builds and runs a C# program in a second .NET runtime, that of the project Lockers.CSharp.
/** @import { Language, Run } from "../types.js" */

/** @type {Language["load"]} */
export async function load(showProgress) {
  const { dotnet } = await import(new URL("csharp/dotnet.js", import.meta.url).href);
  const runtime = await dotnet.withModuleConfig({ onDownloadResourceProgress: showProgress }).create();
  const { Exports } = (await runtime.getAssemblyExports("Lockers.CSharp")).Lockers.CSharp;

  return (files, mostSteps) => {
    const names = files.map((file) => file.name);
    const sources = files.map((file) => file.text);
    /** @type {string|null} */
    const errors = Exports.Compile(names, sources, mostSteps > 0);

    return (input, seconds, mostBytes) => {
      /** @type {Run} */
      const run = { ending: "exited", exitCode: 1, output: "", errors: errors ?? "" };
      if (errors === null) Exports.Start(input, seconds, mostBytes, mostSteps, run);
      // A copy, since each runtime marks the objects that it has seen, and would misread the other's mark.
      return structuredClone(run);
    };
  };
}
