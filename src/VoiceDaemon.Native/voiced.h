/* VoiceDaemon's C library: feed samples, get commands. Link with -lvoiced.
 * One thread may use a listener at a time, and any number of listeners may run at once. All text is UTF-8.
 * The library cannot be unloaded. */
#ifndef VOICED_H
#define VOICED_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct voiced_listener voiced_listener;

/* Listens for a grammar's file, with its contexts and questions. `model` is a model's file, or NULL for the built-in English one.
 * `sample_rate` is from 8000 to 384000 Hz, and `sensitivity` from 0 to 1, where 0.5 is usual. Returns NULL on failure. */
voiced_listener *voiced_create(const char *grammar, const char *model, int32_t sample_rate, double sensitivity);

/* Takes the next mono samples. Returns 0, or -1 on failure. */
int32_t voiced_feed(voiced_listener *listener, const int16_t *samples, size_t count);

/* Ends a recording, so that what was still being said is heard, and begins afresh. Returns 0, or -1 on failure. */
int32_t voiced_finish(voiced_listener *listener);

/* The oldest result that has not been taken, as one JSON object, or NULL if there is none. Act only on one whose "accepted" is true.
 * The text is the library's, and lasts until the next call of this function or of voiced_destroy for this listener. */
const char *voiced_next(voiced_listener *listener);

/* NULL is ignored. */
void voiced_destroy(voiced_listener *listener);

/* Why this thread's latest call failed, or NULL if it did not. The text lasts until the thread's next call. */
const char *voiced_last_error(void);

#ifdef __cplusplus
}
#endif

#endif
