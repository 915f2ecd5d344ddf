#include <string.h>

#include "core/base/text.h"
#include "core/decode/decode.h"
#include "tools/emsim/command.h"

static const char *const format_names[] = {"text", "json", NULL};

static enum status run_decode(const struct arguments *arguments)
{
    struct error error;
    int system = -1;
    int direction = -1;
    int format = DECODE_AS_TEXT;
    if (!option_choice(arguments, "system", system_names, &system, &error) ||
        !option_choice(arguments, "direction", decode_direction_names, &direction, &error) ||
        !option_choice(arguments, "format", format_names, &format, &error)) {
        return report_error(&error);
    }
    if (system < 0 || direction < 0) {
        error_set(&error, STATUS_BAD_INPUT, "emsim decode: give %s",
                  system < 0 ? "--system gprs, eps or 5gs" : "--direction ul or dl");
        return report_error(&error);
    }
    const struct decode_request request = {(enum system)system, (enum direction)direction,
                                           (enum decode_format)format, stdout, stderr};
    if (arguments->operand_count == 1 && strcmp(arguments->operands[0], "-") == 0) {
        return decode_stream(&request, stdin);
    }
    struct text hex = {0}; /* unquoted octets come as many words */
    for (size_t i = 0; i < arguments->operand_count; i++) {
        text_add_format(&hex, "%s%s", i ? " " : "", arguments->operands[i]);
    }
    const enum status status = decode_argument(&request, text_string(&hex));
    text_free(&hex);
    return status;
}

static const struct command_option options[] = {
    {"system", 0, "S", "gprs, eps or 5gs (required)"},
    {"direction", 0, "ul|dl", "ul if the UE sent it, dl if the network did (required)"},
    {"format", 0, "text|json", "text (the default), or one JSON object a line"},
    {NULL},
};

const struct command command_decode = {
    .name = "decode",
    .operands = "HEX|-",
    .fewest_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "Decode NAS messages given in hex",
    .details = "HEX may have spaces, colons or 0x, or be a Wireshark hex dump, and may have a\n"
               "security header. With -, messages are read from standard input, one a line.",
    .example = "emsim decode --system eps --direction dl 07440c",
    .options = options,
    .run = run_decode,
};
