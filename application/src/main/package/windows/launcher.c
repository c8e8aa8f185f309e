/* Stemscope.exe in the Windows zip: starts the window with no console, and passes file names on in Unicode. */
#include <stdio.h>
#include <windows.h>

enum { LONGEST = 32768 };

int WINAPI wWinMain(HINSTANCE self, HINSTANCE unused, PWSTR arguments, int show) {
  static WCHAR home[LONGEST], java[LONGEST], command[LONGEST];
  GetModuleFileNameW(self, home, LONGEST);
  *wcsrchr(home, L'\\') = 0;

  DWORD length = GetEnvironmentVariableW(L"JAVA_HOME", java, MAX_PATH);
  wcscat(java, L"\\bin\\javaw.exe");
  if (length == 0 || GetFileAttributesW(java) == INVALID_FILE_ATTRIBUTES) {
    wcscpy(java, L"javaw.exe");
  }
  _snwprintf(command, LONGEST - 1,
             L"\"%ls\" -XX:+UseSerialGC -XX:-UsePerfData -Xms64m \"-Dstemscope.installation=%ls\""
             L" \"-Dstemscope.launcher=%ls\\bin\\stemscope.cmd\" -jar \"%ls\\bin\\stemscope.jar\" %ls",
             java, home, home, home, arguments);

  STARTUPINFOW start = {.cb = sizeof start};
  PROCESS_INFORMATION process;
  if (!CreateProcessW(NULL, command, NULL, NULL, FALSE, 0, NULL, NULL, &start, &process)) {
    MessageBoxW(NULL, L"Stemscope needs Java 17 or later. Install it, or set JAVA_HOME.", L"Stemscope", MB_ICONERROR);
    return 2;
  }
  return 0;
}
