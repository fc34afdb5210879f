/* through SECONDS: a plain pass-through JACK client, to count dropouts beside the application. */
#include <jack/jack.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static jack_client_t *client;
static jack_port_t *in, *out;
static int dropouts;

static int process(jack_nframes_t frames, void *unused) {
  memcpy(jack_port_get_buffer(out, frames), jack_port_get_buffer(in, frames),
         frames * sizeof(float));
  return 0;
}

static int count_dropout(void *unused) {
  dropouts++;
  return 0;
}

int main(int count, char **arguments) {
  client = jack_client_open("through", JackNoStartServer, NULL);
  if (!client) return 1;
  in = jack_port_register(client, "in", JACK_DEFAULT_AUDIO_TYPE, JackPortIsInput, 0);
  out = jack_port_register(client, "out", JACK_DEFAULT_AUDIO_TYPE, JackPortIsOutput, 0);
  jack_set_process_callback(client, process, NULL);
  jack_set_xrun_callback(client, count_dropout, NULL);
  jack_activate(client);
  sleep(atoi(arguments[1]));
  jack_client_close(client);
  printf("pass-through client: %d dropouts\n", dropouts);
  return 0;
}
