using Canon.Analysis.Findings;
using Canon.Analysis.Workspaces.Sources;

namespace Canon.Analysis.Workspaces;

internal sealed record PlacedFinding(SourceFile File, Finding Finding);
