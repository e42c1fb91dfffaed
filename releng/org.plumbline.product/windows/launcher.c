/*
 * Starts Plumbline on Windows: plumbline.exe for the console, and with -DWORKBENCH plumbline-workbench.exe.
 *
 * java.exe reads its command line in the ANSI code page, which loses "α UMi" and Cyrillic paths. It reads its
 * environment as UTF-16, so the arguments travel there.
 */
#include <stdio.h>
#include <string.h>
#include <wchar.h>
#include <windows.h>

/* The longest path, variable and command line that Windows has, in characters. */
#define LONGEST 32768

#ifdef WORKBENCH
static const BOOL WINDOWED = TRUE;
#else
static const BOOL WINDOWED = FALSE;
#endif

static wchar_t java[LONGEST], folder[LONGEST], jar[LONGEST], value[LONGEST], options[LONGEST], own[LONGEST], command[LONGEST];

static int fail(BOOL window, const char *message) {
  if (window) {
    MessageBoxA(NULL, message, "Plumbline", MB_ICONERROR);
  } else {
    fprintf(stderr, "error: %s [cannot-start]\n", message);
  }
  return 1;
}

static BOOL variable(const wchar_t *name, wchar_t *into) {
  DWORD length = GetEnvironmentVariableW(name, into, LONGEST);
  into[length < LONGEST ? length : 0] = 0;
  return into[0] != 0;
}

/* In JAVA_HOME, else on the PATH; never in the current folder, which may be a book from someone else. */
static BOOL find_java(const wchar_t *name) {
  if (variable(L"JAVA_HOME", value)) {
    return _snwprintf(java, LONGEST - 1, L"%ls\\bin\\%ls", value, name) > 0 && GetFileAttributesW(java) != INVALID_FILE_ATTRIBUTES;
  }
  return variable(L"PATH", value) && SearchPathW(value, name, NULL, LONGEST, java, NULL) > 0;
}

static BOOL is_ansi(const wchar_t *text) {
  BOOL lost = FALSE;
  return GetACP() == CP_UTF8 || (WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, text, -1, NULL, 0, NULL, &lost) > 0 && !lost);
}

/* Its path must be on the command line, so a folder that is not ANSI goes by its short name. */
static BOOL find_jar(void) {
  if (!GetModuleFileNameW(NULL, folder, LONGEST)) {
    return FALSE;
  }
  *wcsrchr(folder, L'\\') = 0;
  if (!is_ansi(folder)) {
    GetShortPathNameW(folder, folder, LONGEST);
  }
  return _snwprintf(jar, LONGEST - 1, L"%ls\\launcher.jar", folder) > 0 && GetFileAttributesW(jar) != INVALID_FILE_ATTRIBUTES;
}

/* A file of options may choose one too. */
static BOOL is_collector_chosen(void) {
  const wchar_t *names[] = {L"PLUMBLINE_OPTS", L"JAVA_TOOL_OPTIONS", L"JDK_JAVA_OPTIONS", L"_JAVA_OPTIONS"};
  for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
    if (variable(names[i], value) && (wcsstr(value, L"GC") || wcschr(value, L'@') || wcsstr(value, L"VMOptionsFile"))) {
      return TRUE;
    }
  }
  return FALSE;
}

/* Adds the lines of jvm.options that begin with the word. */
static BOOL add_options(const char *word) {
  char line[1000];
  _snwprintf(value, LONGEST - 1, L"%ls\\jvm.options", folder);
  FILE *file = _wfopen(value, L"r");
  if (!file) {
    return FALSE;
  }
  while (fgets(line, sizeof line, file)) {
    line[strcspn(line, "\r\n")] = 0;
    if (strncmp(line, word, strlen(word)) == 0 && line[strlen(word)] == ' ') {
      size_t used = wcslen(options);
      _snwprintf(options + used, LONGEST - 1 - used, L"%hs", line + strlen(word));
    }
  }
  fclose(file);
  return TRUE;
}

static void pass(int *count, const wchar_t *argument) {
  wchar_t name[40];
  _snwprintf(name, 39, L"PLUMBLINE_ARGUMENT_%d", ++*count);
  SetEnvironmentVariableW(name, argument);
}

/* Ctrl+C reaches Java too; this process stays, to put the console back. */
static BOOL WINAPI stay(DWORD event) {
  return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT;
}

static int run(BOOL window, BOOL wait) {
  STARTUPINFOW startup = {.cb = sizeof startup};
  PROCESS_INFORMATION process;
  DWORD code = 0;
  /* Plumbline writes UTF-8. Without a console the page is 0, and these calls do nothing. */
  UINT page = GetConsoleOutputCP();
  SetConsoleCtrlHandler(stay, TRUE);
  SetConsoleOutputCP(CP_UTF8);
  BOOL started = CreateProcessW(java, command, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &process);
  if (started && wait) {
    WaitForSingleObject(process.hProcess, INFINITE);
    GetExitCodeProcess(process.hProcess, &code);
  }
  SetConsoleOutputCP(page);
  if (!started || (window && code != 0)) {
    return fail(window, "Plumbline did not start. It needs Java 17 or later; \"plumbline --version\" in a console tells more.");
  }
  return (int) code;
}

int wmain(int given, wchar_t **arguments) {
  DWORD processes[2];
  /* After a double click, the console is this process's alone. */
  BOOL clicked = !WINDOWED && given == 1 && GetConsoleProcessList(processes, 2) == 1;
  BOOL window = WINDOWED || clicked;
  BOOL workbench = window || (given > 1 && wcscmp(arguments[1], L"workbench") == 0);
  if (!find_java(window ? L"javaw.exe" : L"java.exe")) {
    return fail(window, "Plumbline needs Java 17 or later. Install it, or set JAVA_HOME.");
  } else if (!find_jar() || !add_options("always") || (!workbench && !is_collector_chosen() && !add_options("collector"))) {
    return fail(window, "A part of Plumbline is missing. Unpack the whole archive.");
  } else if (!is_ansi(jar)) {
    return fail(window, "Java cannot start from this folder. Move Plumbline to one with Latin letters.");
  }
  int count = 0;
  if (window) {
    pass(&count, L"workbench");
  }
  for (int i = 1; i < given; i++) {
    pass(&count, arguments[i]);
  }
  variable(L"PLUMBLINE_OPTS", own);
  if (_snwprintf(command, LONGEST - 1, L"\"%ls\" %ls %ls -Dplumbline.argumentsInEnvironment=%d -jar \"%ls\"", java, options, own, count, jar) < 0) {
    return fail(window, "PLUMBLINE_OPTS is too long.");
  }
  return run(window, !clicked);
}
