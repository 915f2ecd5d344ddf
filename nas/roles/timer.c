/* The timer values that the network gives. */
#include "nas/codec/ie_timer.h"
#include "nas/roles/role.h"
#include "nas/roles/typed.h"

enum {
    DEFAULT_PERIOD_MS = 54 * 60 * 1000 /* T3312, T3412 and T3512 */
};

/* The forms of a timer in a uint32_t member, where 0 is an absent IE. */
#define TIMER(coding, name) TIMER_BY(coding, name, read_timer, write_timer)
#define TIMER_BY(coding, name, reader, writer)                                                     \
    BY(reader, writer), .member = MEMBER(uint32_t, name), .variant = (coding)

#define TIMER_FIELD(name, show)                                                                    \
    {                                                                                              \
        name, show, put_timer,                                                                     \
        {                                                                                          \
            HOLDS_TIMER                                                                            \
        }                                                                                          \
    }

static enum timer_coding coding_of(const struct ie_row *row)
{
    return (enum timer_coding)row->role->variant;
}

static bool read_timer(struct reading *in, struct bytes value)
{
    const int64_t ms = ie_timer_decode(coding_of(in->row), value.data[0]);
    const uint32_t running = ms < TIMER_DEACTIVATED ? (uint32_t)ms : TIMER_DEACTIVATED - 1;
    *(uint32_t *)member_to_read(in) = ms == IE_TIMER_OFF ? TIMER_DEACTIVATED : running;
    return true;
}

static size_t write_time(struct writing *out, uint32_t ms)
{
    const int64_t time = ms == TIMER_DEACTIVATED ? IE_TIMER_OFF : (int64_t)ms;
    return ms ? octet(out, ie_timer_encode(coding_of(out->row), time)) : 0;
}

static size_t write_timer(struct writing *out)
{
    return write_time(out, *(const uint32_t *)member_to_write(out));
}

static bool show_timer(const struct item *item)
{
    const int64_t ms = ie_timer_decode(coding_of(item->row), item->value.data[0]);
    if (ms == IE_TIMER_OFF) {
        fields_add_text(item->fields, item->field->name, "deactivated");
    } else {
        fields_add_number(item->fields, item->field->name, ms);
    }
    return true;
}

static bool put_timer(struct editing *editing)
{
    const enum timer_coding coding = coding_of(editing->row);
    const struct field_change *change = editing->change;
    const bool off = same_word(change->text, "deactivated");
    const int64_t ms = off ? IE_TIMER_OFF : (int64_t)(change->number & INT64_MAX);
    editing->value[0] = ie_timer_encode(coding, ms);
    editing->hint->words[0] = "deactivated";
    return ((off || change->is_number) && ie_timer_decode(coding, editing->value[0]) == ms) ||
           wants(editing, coding == TIMER_CODING_SHORT
                              ? "up to 31 times 2s, 1min or 6min"
                              : "up to 31 times 2s, 30s, 1min, 10min, 1h or 10h");
}

ROLE(role_backoff_timer, TIMER(TIMER_CODING_SHORT, mobility.backoff_ms), WHOLLY,
     TIMER_FIELD("backoff_ms", show_timer));

ROLE(role_retry_timer, TIMER(TIMER_CODING_SHORT, mobility.retry_ms), PARTLY,
     TIMER_FIELD("retry_ms", show_timer));

static bool read_session_backoff(struct reading *in, struct bytes value)
{
    in->content->session.has_backoff = true;
    return read_timer(in, value);
}

/* It goes in the session message, not in its transport. */
static size_t write_session_backoff(struct writing *out)
{
    return out->carrying ? 0 : write_timer(out);
}

ROLE(role_session_backoff_timer,
     TIMER_BY(TIMER_CODING_LONG, session.backoff_ms, read_session_backoff, write_session_backoff),
     WHOLLY, TIMER_FIELD("backoff_ms", show_timer));

/* A period of zero stops periodic updating too (TS 24.301 5.3.5). */
static bool read_period(struct reading *in, struct bytes value)
{
    read_timer(in, value);
    if (in->content->mobility.periodic_ms == 0) {
        in->content->mobility.periodic_ms = TIMER_DEACTIVATED;
    }
    return true;
}

static size_t write_period(struct writing *out)
{
    const uint32_t ms = out->content->mobility.periodic_ms;
    return write_time(out, ms == 0 && row_is_mandatory(out->row) ? DEFAULT_PERIOD_MS : ms);
}

static size_t write_long_period(struct writing *out)
{
    const uint32_t ms = out->content->mobility.periodic_ms;
    const bool needed =
        out->system == SYSTEM_5GS || (ms > IE_SHORT_TIMER_MAX_MS && ms != TIMER_DEACTIVATED);
    return needed && out->direction == DOWNLINK ? write_time(out, ms) : 0;
}

static bool show_unless_overridden(const struct item *item)
{
    return nas_find_ie(item->message, &role_long_periodic_timer) || show_timer(item);
}

static bool show_if_overridden(const struct item *item)
{
    return !nas_find_ie(item->message, &role_long_periodic_timer) || show_timer(item);
}

ROLE(role_periodic_timer,
     TIMER_BY(TIMER_CODING_SHORT, mobility.periodic_ms, read_period, write_period), WHOLLY,
     TIMER_FIELD("periodic_ms", show_unless_overridden),
     TIMER_FIELD("overridden_periodic_ms", show_if_overridden));

ROLE(role_long_periodic_timer,
     TIMER_BY(TIMER_CODING_LONG, mobility.periodic_ms, read_period, write_long_period), WHOLLY,
     TIMER_FIELD("periodic_ms", show_timer));

uint32_t message_period(enum system system, uint32_t ms)
{
    const int64_t longer = ie_timer_round_down(TIMER_CODING_LONG, ms);
    const bool fits_short = system != SYSTEM_5GS && longer <= IE_SHORT_TIMER_MAX_MS;
    return (uint32_t)(fits_short ? ie_timer_round_down(TIMER_CODING_SHORT, ms) : longer);
}
