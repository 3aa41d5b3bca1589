/* Prints a JSON line for each utterance in 16 kHz 16-bit mono PCM on standard input.
 *
 *     cc listen.c -I. -L. -lvoiced -Wl,-rpath,'$ORIGIN' -o listen
 *     arecord -f S16_LE -r 16000 -t raw | ./listen commands.yaml
 */
#include <stdio.h>
#include <voiced.h>

static int fail(void) {
    fprintf(stderr, "%s\n", voiced_last_error());
    return 1;
}

int main(int argc, char **argv) {
    voiced_listener *listener = voiced_create(argc > 1 ? argv[1] : "commands.yaml", NULL, 16000, 0.5);
    if (!listener) return fail();

    int16_t samples[480];
    size_t count;
    do {
        count = fread(samples, sizeof *samples, 480, stdin);
        if ((count > 0 ? voiced_feed(listener, samples, count) : voiced_finish(listener)) != 0) return fail();
        for (const char *json; (json = voiced_next(listener)); fflush(stdout)) puts(json);
    } while (count > 0);

    voiced_destroy(listener);
    return 0;
}
