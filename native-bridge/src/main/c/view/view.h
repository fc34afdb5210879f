/* IPlugView and IPlugViewContentScaleSupport. UI thread. */
#ifndef HALFSTEP_VIEW_H
#define HALFSTEP_VIEW_H

typedef struct Plugin Plugin;

/* Returns an IPlugView with one reference, or NULL. It starts nothing until it is attached, since
   Ardour makes several views only to ask them a question. */
void *view_create(Plugin *plugin);

#endif
