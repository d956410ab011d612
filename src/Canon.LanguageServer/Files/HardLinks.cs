using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Canon.LanguageServer.Files;

/// <summary>Asks the system how many names a file has, which .NET does not tell.</summary>
internal static class HardLinks
{
    private const int CurrentFolder = -100;
    private const uint LinkCountWanted = 4;

    /// <summary>False only if the file is known to have one name.</summary>
    public static bool MayExist(string path)
    {
        try
        {
            return Count(path) != 1;
        }
        catch (Exception exception) when (exception is EntryPointNotFoundException or DllNotFoundException)
        {
            return true;
        }
    }

    // The offsets are those of stx_nlink, st_nlink and nNumberOfLinks.
    private static uint? Count(string path)
    {
        var status = new byte[256];
        var name = Encoding.UTF8.GetBytes(path + '\0');
        if (OperatingSystem.IsLinux())
        {
            var error = Statx(CurrentFolder, name, 0, LinkCountWanted, status);
            return error == 0 ? BitConverter.ToUInt32(status, 16) : null;
        }

        if (OperatingSystem.IsMacOS())
        {
            var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
            var error = isIntel ? StatOnIntel(name, status) : Stat(name, status);
            return error == 0 ? BitConverter.ToUInt16(status, 6) : null;
        }

        using var file = File.OpenHandle(path, share: FileShare.ReadWrite);
        return GetFileInformationByHandle(file, status) != 0 ? BitConverter.ToUInt32(status, 40) : null;
    }

    [DllImport("libc", EntryPoint = "statx")]
    private static extern int Statx(int folder, byte[] path, int flags, uint wanted, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "stat")]
    private static extern int Stat(byte[] path, [Out] byte[] status);

    [DllImport("libc", EntryPoint = "stat$INODE64")]
    private static extern int StatOnIntel(byte[] path, [Out] byte[] status);

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern int GetFileInformationByHandle(SafeFileHandle file, [Out] byte[] status);
}
