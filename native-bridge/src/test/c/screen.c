#include "screen.h"

#include <stdint.h>
#include <stdlib.h>

#ifdef _WIN32
#include <windows.h>

const char screen_platform[] = "HWND";
static HWND window;

void *screen_open(void) {
  RegisterClassW(&(WNDCLASSW){.lpfnWndProc = DefWindowProcW, .lpszClassName = L"Host"});
  return window = CreateWindowW(L"Host", L"Host", WS_POPUP | WS_VISIBLE | WS_CLIPCHILDREN, 0, 0,
                                100, 100, NULL, NULL, NULL, NULL);
}

void screen_resize(int width, int height) { MoveWindow(window, 0, 0, width, height, TRUE); }

void screen_show(bool shown) { ShowWindow(window, shown ? SW_SHOW : SW_HIDE); }

bool screen_turn(int descriptor) {
  MsgWaitForMultipleObjects(0, NULL, FALSE, 5, QS_ALLINPUT);
  for (MSG message; PeekMessageW(&message, NULL, 0, 0, PM_REMOVE); DispatchMessageW(&message))
    TranslateMessage(&message);
  return false;
}

int screen_pixel(int x, int y) {
  HDC canvas = GetDC(NULL);
  COLORREF colour = GetPixel(canvas, x, y);
  ReleaseDC(NULL, canvas);
  return GetRValue(colour) << 16 | GetGValue(colour) << 8 | GetBValue(colour);
}

void screen_mouse(MouseAction action, int x, int y) {
  SetCursorPos(x, y);
  if (action != MOUSE_MOVE)
    mouse_event(action == MOUSE_DOWN ? MOUSEEVENTF_LEFTDOWN : MOUSEEVENTF_LEFTUP, 0, 0, 0, 0);
}

double screen_seconds(void) {
  LARGE_INTEGER count, rate;
  QueryPerformanceCounter(&count);
  QueryPerformanceFrequency(&rate);
  return (double)count.QuadPart / (double)rate.QuadPart;
}

#else
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <poll.h>
#include <stdio.h>
#include <time.h>

const char screen_platform[] = "X11EmbedWindowID";
static Display *display;
static Window window;

void *screen_open(void) {
  if (!(display = XOpenDisplay(NULL))) exit(3);
  window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 100, 100, 0, 0, 0xFFFFFF);
  screen_show(true);
  return (void *)(uintptr_t)window;
}

void screen_resize(int width, int height) {
  XResizeWindow(display, window, width, height);
  XFlush(display);
}

void screen_show(bool shown) {
  (shown ? XMapWindow : XUnmapWindow)(display, window);
  XSync(display, False);
}

bool screen_turn(int descriptor) {
  return poll(&(struct pollfd){.fd = descriptor, .events = POLLIN}, 1, 5) > 0;
}

int screen_pixel(int x, int y) {
  XImage *image = XGetImage(display, DefaultRootWindow(display), x, y, 1, 1, AllPlanes, ZPixmap);
  int colour = (int)XGetPixel(image, 0, 0) & 0xFFFFFF;
  XDestroyImage(image);
  return colour;
}

void screen_mouse(MouseAction action, int x, int y) {
  char command[80];
  snprintf(command, sizeof command, "xdotool mousemove %d %d %s", x, y,
           action == MOUSE_DOWN ? "mousedown 1"
           : action == MOUSE_UP ? "mouseup 1"
                                : "");
  if (system(command) != 0) exit(3);
}

double screen_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
#endif
