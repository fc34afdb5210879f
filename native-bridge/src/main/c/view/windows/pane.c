/* On Windows the window belongs to the host's UI thread, and the editor's thread draws into it. */
#include "view/pane.h"

#include <stdlib.h>

#include "platform/programs.h"
#include "platform/windows/wide.h"

/* After windows.h. */
#include <windowsx.h>

enum { RING = WM_APP + 1, FOLLOW_KEYS };

struct Pane {
  Inputs *inputs;
  UiCallback callback;
  HANDLE news;
  atomic_bool exposed, has_picture;

  /* NULL once it is destroyed, since its number may then be given to another. */
  _Atomic HWND window;

  /* UI thread. */
  HWND lender;
  wchar_t high_surrogate;

  /* The editor's thread. */
  const Exchange *exchange;
  WantedKeys followed;
};

static COLORREF colour(int rgb) { return RGB(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF); }

static void clear(HDC canvas, const RECT *area) {
  SetDCBrushColor(canvas, colour(STAGE_COLOUR));
  FillRect(canvas, area, GetStockObject(DC_BRUSH));
}

static bool is_down(int key) { return GetKeyState(key) < 0; }

static void add(Pane *pane, InputKind kind, LPARAM place, double amount) {
  inputs_add(pane->inputs,
             (Input){kind, GET_X_LPARAM(place), GET_Y_LPARAM(place), amount, 0, is_down(VK_SHIFT)});
  SetEvent(pane->news);
}

static void hear_mouse(Pane *pane, HWND window, UINT message, WPARAM detail, LPARAM place) {
  if (message == WM_MOUSEMOVE) {
    TrackMouseEvent(&(TRACKMOUSEEVENT){sizeof(TRACKMOUSEEVENT), TME_LEAVE, window, 0});
    add(pane, ON_MOVE, place, 0);
  } else if (message == WM_LBUTTONDOWN) {
    SetCapture(window);
    add(pane, ON_PRESS, place, GetMessageTime() / 1000.0);
  } else if (message == WM_LBUTTONUP) {
    add(pane, ON_RELEASE, place, 0);
    ReleaseCapture();
  } else if (message == WM_RBUTTONDOWN) {
    add(pane, ON_SECONDARY, place, 0);
  } else if (message == WM_MOUSEWHEEL) {
    POINT point = {GET_X_LPARAM(place), GET_Y_LPARAM(place)};
    ScreenToClient(window, &point);
    add(pane, ON_WHEEL, MAKELPARAM(point.x, point.y),
        (double)GET_WHEEL_DELTA_WPARAM(detail) / WHEEL_DELTA);
  }
}

static Key key_of(WPARAM code) {
  static const WPARAM codes[] = {
      [STROKE_ENTER] = VK_RETURN,   [STROKE_ESCAPE] = VK_ESCAPE,  [STROKE_TAB] = VK_TAB,
      [STROKE_BACKSPACE] = VK_BACK, [STROKE_DELETE] = VK_DELETE,  [STROKE_LEFT] = VK_LEFT,
      [STROKE_RIGHT] = VK_RIGHT,    [STROKE_UP] = VK_UP,          [STROKE_DOWN] = VK_DOWN,
      [STROKE_PAGE_UP] = VK_PRIOR,  [STROKE_PAGE_DOWN] = VK_NEXT, [STROKE_HOME] = VK_HOME,
      [STROKE_END] = VK_END,        [STROKE_MENU] = VK_APPS};
  for (Key key = 0; key < sizeof codes / sizeof *codes; key++) {
    if (code == codes[key]) return key;
  }
  return STROKE_TEXT;
}

/* A key that types follows as WM_CHAR. It is the host's if the panel will not want that. */
static bool is_ours(Pane *pane, WPARAM code) {
  Key key = key_of(code);
  if (key != STROKE_TEXT) return inputs_offer_key(pane->inputs, key, 0, is_down(VK_SHIFT));
  if (is_down(VK_CONTROL) && !is_down(VK_MENU))
    return code <= 'Z' && inputs_offer_command(pane->inputs, (uint32_t)code);
  return inputs_want(pane->inputs, key, LOWORD(MapVirtualKeyW((UINT)code, MAPVK_VK_TO_CHAR)));
}

static void hear_character(Pane *pane, wchar_t unit) {
  if (IS_HIGH_SURROGATE(unit)) {
    pane->high_surrogate = unit;
    return;
  }
  uint32_t character = IS_LOW_SURROGATE(unit)
                           ? 0x10000 + ((pane->high_surrogate & 0x3FF) << 10 | (unit & 0x3FF))
                           : unit;
  inputs_offer_key(pane->inputs, STROKE_TEXT, character, false);
}

static void follow_keys(Pane *pane, HWND window) {
  bool wanted = pane->inputs->wanted != WANTS_NONE, has = GetFocus() == window;
  if (wanted && !has) pane->lender = SetFocus(window);
  if (has && !wanted) SetFocus(IsWindow(pane->lender) ? pane->lender : GetParent(window));
}

static LRESULT CALLBACK hear(HWND window, UINT message, WPARAM detail, LPARAM more) {
  Pane *pane = (Pane *)GetWindowLongPtrW(window, GWLP_USERDATA);
  PAINTSTRUCT paint;
  switch (pane ? message : WM_NULL) {
    case WM_MOUSEMOVE:
    case WM_LBUTTONDOWN:
    case WM_LBUTTONUP:
    case WM_RBUTTONDOWN:
    case WM_RBUTTONUP:
    case WM_MOUSEWHEEL:
      hear_mouse(pane, window, message, detail, more);
      return 0;
    case WM_MOUSELEAVE:
      add(pane, ON_LEAVE, 0, 0);
      if (pane->inputs->wanted == WANTS_SOME) add(pane, ON_UNFOCUS, 0, 0);
      return 0;
    case WM_CAPTURECHANGED: /* by the host, in the middle of a drag */
      if (is_down(VK_LBUTTON) && (HWND)more != window && more) add(pane, ON_BLUR, 0, 0);
      return 0;
    case WM_KILLFOCUS:
      if (pane->inputs->wanted != WANTS_NONE) add(pane, ON_BLUR, 0, 0);
      return 0;
    case WM_GETDLGCODE:
      return DLGC_WANTALLKEYS;
    case WM_KEYDOWN:
    case WM_KEYUP:
      if (message == WM_KEYUP || !is_ours(pane, detail))
        PostMessageW(GetParent(window), message, detail, more);
      SetEvent(pane->news);
      return 0;
    case WM_CHAR:
      hear_character(pane, (wchar_t)detail);
      SetEvent(pane->news);
      return 0;
    case WM_PAINT:
      BeginPaint(window, &paint);
      if (!pane->has_picture) clear(paint.hdc, &paint.rcPaint);
      EndPaint(window, &paint);
      pane->exposed = true;
      SetEvent(pane->news);
      return 0;
    case WM_DESTROY:
      pane->window = NULL;
      return 0;
    case RING:
      pane_run_callback(pane);
      return 0;
    case FOLLOW_KEYS:
      follow_keys(pane, window);
      return 0;
    default:
      return DefWindowProcW(window, message, detail, more);
  }
}

/* A class belongs to its module, so two copies of the plug-in each have their own. */
static HWND create_window(HWND parent, int width, int height) {
  WNDCLASSW type = {
      .lpfnWndProc = hear, .hCursor = LoadCursor(NULL, IDC_ARROW), .lpszClassName = L"Halfstep"};
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN,
                     (LPCWSTR)hear, &type.hInstance);
  RegisterClassW(&type);
  return CreateWindowExW(0, type.lpszClassName, L"", WS_CHILD | WS_VISIBLE | WS_CLIPSIBLINGS, 0, 0,
                         width, height, parent, NULL, type.hInstance, NULL);
}

Pane *pane_open(void *parent, int width, int height, Inputs *inputs, UiCallback callback) {
  Pane *pane = calloc(1, sizeof *pane);
  if (!pane) return NULL;
  pane->inputs = inputs;
  pane->callback = callback;
  pane->news = CreateEventW(NULL, FALSE, FALSE, NULL);
  pane->window = pane->news ? create_window(parent, width, height) : NULL;
  if (!pane->window) {
    pane_free(pane);
    return NULL;
  }
  SetWindowLongPtrW(pane->window, GWLP_USERDATA, (LONG_PTR)pane);
  return pane;
}

void pane_resize(Pane *pane, int width, int height) {
  if (pane->window)
    SetWindowPos(pane->window, NULL, 0, 0, width, height, SWP_NOZORDER | SWP_NOACTIVATE);
}

void pane_set_shown(Pane *pane, bool shown) {
  if (pane->window) ShowWindow(pane->window, shown ? SW_SHOWNA : SW_HIDE);
}

void *pane_await_window(Pane *pane) { return pane->window; }

int pane_descriptor(Pane *pane) { return -1; }

void pane_run_callback(Pane *pane) { pane->callback.run(pane->callback.owner); }

static void post(Pane *pane, UINT message) {
  HWND window = pane->window;
  if (window) PostMessageW(window, message, 0, 0);
}

void pane_wake_ui(Pane *pane) { post(pane, RING); }

void pane_follow_keys(Pane *pane) {
  WantedKeys wanted = pane->inputs->wanted;
  if (wanted != pane->followed) post(pane, FOLLOW_KEYS);
  pane->followed = wanted;
}

/* Three bytes of UTF-8 hold any one unit. */
void pane_paste(Pane *pane) {
  char text[sizeof pane->inputs->pasted];
  if (!OpenClipboard(NULL)) return;
  HANDLE data = GetClipboardData(CF_UNICODETEXT);
  const wchar_t *wide = data ? GlobalLock(data) : NULL;
  if (wide) {
    size_t units = GlobalSize(data) / sizeof *wide;
    int count = (int)wcsnlen(wide, units < sizeof text / 3 ? units : sizeof text / 3);
    inputs_paste(pane->inputs, text,
                 WideCharToMultiByte(CP_UTF8, 0, wide, count, text, sizeof text, NULL, NULL));
    GlobalUnlock(data);
  }
  CloseClipboard();
}

void pane_close(Pane *pane) {
  HWND window = atomic_exchange(&pane->window, NULL);
  if (window) SetWindowLongPtrW(window, GWLP_USERDATA, 0);
  if (window) DestroyWindow(window);
  SetEvent(pane->news);
}

/* Windows would scale what this thread measures and draws, unless it thinks as the window does. */
void pane_begin(Pane *pane, const Shared *shared) {
  HMODULE user = GetModuleHandleW(L"user32.dll");
  HANDLE(WINAPI * of_window)(HWND) = library_symbol(user, "GetWindowDpiAwarenessContext");
  HANDLE(WINAPI * set_own)(HANDLE) = library_symbol(user, "SetThreadDpiAwarenessContext");
  if (of_window && set_own) set_own(of_window(pane->window));
  if (shared) pane->exchange = shared->bytes;
}

void pane_wait(Pane *pane, double seconds) {
  WaitForSingleObject(pane->news, seconds > 0 ? 1 + (DWORD)(1000 * seconds) : 0);
}

PaneState pane_look(Pane *pane) {
  HWND window = pane->window;
  RECT size = {0};
  bool visible = window && GetClientRect(window, &size) && IsWindowVisible(window) &&
                 !IsIconic(GetAncestor(window, GA_ROOT));
  return (PaneState){visible, atomic_exchange(&pane->exposed, false), size.right, size.bottom};
}

/* The area's rows are given as a whole bitmap, since GDI counts a part's rows from the bottom. */
void pane_show(Pane *pane, int width, int height, Area a) {
  HWND window = pane->window;
  HDC canvas = window ? GetDC(window) : NULL;
  if (!canvas) return;
  BITMAPINFO format = {.bmiHeader = {.biSize = sizeof(BITMAPINFOHEADER),
                                     .biWidth = width,
                                     .biHeight = -a.height,
                                     .biPlanes = 1,
                                     .biBitCount = 32}};
  SetDIBitsToDevice(canvas, a.x, a.y, a.width, a.height, a.x, 0, 0, a.height,
                    pane->exchange->pixels + a.y * width, &format, DIB_RGB_COLORS);
  ReleaseDC(window, canvas);
  pane->has_picture = true;
}

void pane_say(Pane *pane, const char *text) {
  wchar_t wide[PATH_BYTES];
  RECT area;
  HWND window = pane->window;
  HDC canvas = window && GetClientRect(window, &area) && widen(text, wide) ? GetDC(window) : NULL;
  if (!canvas) return;
  clear(canvas, &area);
  HFONT font = CreateFontW(-area.bottom / 36, 0, 0, 0, FW_NORMAL, 0, 0, 0, DEFAULT_CHARSET, 0, 0,
                           CLEARTYPE_QUALITY, 0, L"Segoe UI");
  HGDIOBJ before = SelectObject(canvas, font);
  SetTextColor(canvas, colour(TEXT_COLOUR));
  SetBkMode(canvas, TRANSPARENT);
  InflateRect(&area, -area.bottom / 12, -area.bottom / 12);
  DrawTextW(canvas, wide, -1, &area, DT_WORDBREAK | DT_NOPREFIX);
  SelectObject(canvas, before);
  DeleteObject(font);
  ReleaseDC(window, canvas);
}

void pane_free(Pane *pane) {
  if (pane->news) CloseHandle(pane->news);
  free(pane);
}
