// The runtime needs an entry point. The page's worker calls the methods of Exports.
[assembly: System.Runtime.Versioning.SupportedOSPlatform("browser")]

return;
