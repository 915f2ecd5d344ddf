#include "core/trace/phrase.h"

#include <endian.h>
#include <string.h>

#include "nas/base/digest.h"
#include "nas/base/random.h"

bool phrase_of(const struct record *record, struct phrase *phrase)
{
    const struct transition_record *transition = &record->transition;
    const struct decision_record *decision = &record->decision;
    switch (record->kind) {
    case RECORD_TRANSITION:
        *phrase = (struct phrase){{record->node, transition->machine, transition->from_state,
                                   transition->to_state, transition->event, transition->clause}};
        return true;
    case RECORD_TIMER:
        *phrase = (struct phrase){
            {record->node, record->timer.name, timer_event_names[record->timer.event]}};
        return true;
    case RECORD_DECISION:
        *phrase = (struct phrase){{record->node, decision->question, decision->answer,
                                   decision->reason, decision->clause}};
        return true;
    default:
        return false;
    }
}

/* A word at a time, since every record passes here. */
static uint64_t mix_text(uint64_t digest, const char *text)
{
    uint64_t word = 0;
    const size_t length = strlen(text);
    size_t left = length;
    digest = digest_word(digest, length + 1);
    for (; left >= sizeof word; left -= sizeof word, text += sizeof word) {
        memcpy(&word, text, sizeof word);
        digest = digest_word(digest, le64toh(word));
    }
    if (length < sizeof word) {
        return digest_word(digest, read_big_endian((const uint8_t *)text, left));
    }
    /* The same number, from the text's last word. */
    memcpy(&word, text + left - sizeof word, sizeof word);
    return digest_word(digest, be64toh(word) & ((UINT64_C(1) << 8 * left) - 1));
}

uint64_t phrase_id(const struct phrase *phrase)
{
    uint64_t digest = 1;
    for (size_t i = 0; i < COUNT_OF(phrase->texts); i++) {
        digest = phrase->texts[i] ? mix_text(digest, phrase->texts[i]) : digest_word(digest, 0);
    }
    return random_next(&digest);
}
