using Lockers.Cli.Commands;
using Lockers.Cli.Host;

return Application.Run(args, new SystemHost());
