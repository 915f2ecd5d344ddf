/* The identities of a UE. */
#include <inttypes.h>
#include <string.h>

#include "nas/codec/ie_codes.h"
#include "nas/roles/role.h"
#include "nas/roles/typed.h"

enum {
    ORIGIN_MAPPED = 0x01,         /* P-TMSI type, GUTI type */
    STATUS_EPS_REGISTERED = 0x01, /* UE status, TS 24.501 9.11.3.56 */
    STATUS_5GS_REGISTERED = 0x02
};

static const char *const identity_names[] = {"none", "imsi", "imei", "imeisv", "temporary", NULL};

static bool read_identity_type(struct reading *in, struct bytes value)
{
    in->content->mobility.identity.type = ie_identity_type_decode(in->system, value.data[0]);
    return true;
}

static size_t write_identity_type(struct writing *out)
{
    return octet(out, ie_identity_type_encode(out->system, out->content->mobility.identity.type));
}

static bool show_identity_type(const struct item *item)
{
    fields_add_text(item->fields, item->field->name,
                    identity_names[ie_identity_type_decode(item->system, item_bits(item))]);
    return true;
}

static bool put_wanted_identity(struct editing *editing)
{
    for (enum identity_type type = IDENTITY_IMSI; type <= IDENTITY_TEMPORARY; type++) {
        if (same_word(editing->change->text, identity_names[type])) {
            return set_bits(editing, CODE_MASK, ie_identity_type_encode(editing->system, type));
        }
        editing->hint->words[type - IDENTITY_IMSI] = identity_names[type];
    }
    return put_number(editing);
}

ROLE(role_identity_type, BY(read_identity_type, write_identity_type), WHOLLY,
     {"identity_type",
      show_identity_type,
      put_wanted_identity,
      {HOLDS_WORD, .words = identity_names},
      CODE_MASK});

/* The variants of the role. */
enum identity_form {
    FORM_ANY,
    FORM_ANSWERED, /* EPS answers an IDENTITY REQUEST in the coding of GPRS */
    FORM_TEMPORARY,
    FORM_SHORT, /* a temporary identity with no PLMN */
    FORM_IMEISV
};

static const struct form {
    enum identity_coding codings[SYSTEM_COUNT];
    enum identity_type only; /* IDENTITY_NONE: it takes any type */
} forms[] = {
    [FORM_ANY] = {{CODING_MOBILE, CODING_EPS, CODING_5GS}},
    [FORM_ANSWERED] = {{CODING_MOBILE, CODING_MOBILE, CODING_5GS}},
    [FORM_TEMPORARY] = {{CODING_MOBILE, CODING_EPS, CODING_5GS}, IDENTITY_TEMPORARY},
    [FORM_SHORT] = {{CODING_MOBILE, CODING_MOBILE, CODING_5GS_SHORT}, IDENTITY_TEMPORARY},
    [FORM_IMEISV] = {{CODING_MOBILE, CODING_MOBILE, CODING_5GS}, IDENTITY_IMEISV},
};

#define IDENTITY(form) BY(read_identity, write_identity), .variant = (form)

static const struct form *form_of(const struct ie_row *row)
{
    return &forms[row->role->variant];
}

static bool form_takes(const struct form *form, enum identity_type type)
{
    return form->only == IDENTITY_NONE || form->only == type;
}

static bool read_identity(struct reading *in, struct bytes value)
{
    const struct form *form = form_of(in->row);
    struct identity identity;
    if (!ie_identity_decode(form->codings[in->system], value, &identity) ||
        !form_takes(form, identity.type)) {
        return false;
    }
    if (identity.type == IDENTITY_IMEI) {
        identity.digits.text[IMEI_DIGITS - 1] = imei_check_digit(identity.digits.text);
    }
    in->content->mobility.identity = identity;
    return true;
}

static size_t write_identity(struct writing *out)
{
    const struct form *form = form_of(out->row);
    const struct identity *identity = &out->content->mobility.identity;
    if (!form_takes(form, identity->type)) {
        return 0;
    }
    if (identity->concealed.length && out->system == SYSTEM_5GS &&
        identity->type == IDENTITY_IMSI) {
        return write_octets(out, identity->concealed);
    }
    return ie_identity_encode(form->codings[out->system], identity, out->value);
}

static void add_temporary(const struct item *item, const struct temporary_id *temporary)
{
    fields_add_format(item->fields, "tmsi", "%08" PRIx32, temporary->tmsi);
    if (temporary->plmn.mnc_length) {
        char plmn[PLMN_TEXT_SIZE];
        plmn_format(temporary->plmn, plmn);
        fields_add_format(item->fields, "guti", "%s-%04x-%02" PRIx32 "-%08" PRIx32, plmn,
                          temporary->group, temporary->code, temporary->tmsi);
    }
}

static bool show_identity(const struct item *item)
{
    struct identity identity;
    if (!ie_identity_decode(form_of(item->row)->codings[item->system], item->value, &identity)) {
        return false;
    }
    if (item->row->role != &role_imeisv) {
        fields_add_text(item->fields, "identity_type", identity_names[identity.type]);
    }
    if (identity.type == IDENTITY_TEMPORARY) {
        add_temporary(item, &identity.temporary);
    } else if (identity.type == IDENTITY_NONE) {
        fields_add_hex(item->fields, "identity", item->value);
    } else if (identity.concealed.length) {
        fields_add_hex(item->fields, "suci", identity.concealed);
    } else {
        fields_add_text(item->fields, identity_names[identity.type], identity.digits.text);
        if (ie_identity_miscounts(item->system, item->value, &identity)) {
            *item->flaw = "its odd/even flag does not fit the number of digits";
        }
    }
    return true;
}

static enum identity_coding coding_of(const struct editing *editing)
{
    return form_of(editing->row)->codings[editing->system];
}

static struct identity present_identity(const struct editing *editing)
{
    struct identity identity;
    ie_identity_decode(coding_of(editing), (struct bytes){editing->value, editing->length},
                       &identity);
    return identity;
}

static bool put_identity(struct editing *editing, const struct identity *identity)
{
    editing->length = ie_identity_encode(coding_of(editing), identity, editing->value);
    return editing->length > 0 || wants(editing, "of a type that this IE can hold");
}

static bool put_no_identity(struct editing *editing)
{
    return same_word(editing->change->text, "none")
               ? put_identity(editing, &(struct identity){IDENTITY_NONE})
               : wants(editing, "none; for another type, set imsi, imei, imeisv, tmsi or guti");
}

static bool put_digits(struct editing *editing, enum identity_type type, size_t least, size_t most)
{
    const char *text = editing->change->text;
    const size_t count = strspn(text, "0123456789");
    if (text[count] || count < least || count > most) {
        return false;
    }
    struct identity identity = {type, .mnc_length = present_identity(editing).mnc_length};
    memcpy(identity.digits.text, text, count);
    return put_identity(editing, &identity);
}

static bool put_imsi(struct editing *editing)
{
    wants(editing, "6 to 15 digits");
    return put_digits(editing, IDENTITY_IMSI, 6, 15);
}

/* The last digit goes as it is typed, though a UE must send 0 there. */
static bool put_imei(struct editing *editing)
{
    wants(editing, "15 digits");
    if (!put_digits(editing, IDENTITY_IMEI, IMEI_DIGITS, IMEI_DIGITS)) {
        return false;
    }
    editing->value[editing->length - 1] |= (uint8_t)(editing->change->text[IMEI_DIGITS - 1] << 4);
    return true;
}

static bool put_imeisv(struct editing *editing)
{
    wants(editing, "16 digits");
    return put_digits(editing, IDENTITY_IMEISV, IDENTITY_DIGITS_MAX, IDENTITY_DIGITS_MAX);
}

/* What else a GUTI has stays as it is, or comes from the IMSI that it replaces. */
static bool put_tmsi(struct editing *editing)
{
    const struct field_change *change = editing->change;
    if (!change->is_hex || change->octets.length != sizeof(uint32_t)) {
        return wants(editing, "8 hex digits");
    }
    struct identity identity = present_identity(editing);
    if (identity.type == IDENTITY_IMSI && identity.digits.text[0]) {
        identity.temporary.plmn = plmn_of_imsi(&identity.digits, identity.mnc_length == 3 ? 3 : 2);
    }
    identity.type = IDENTITY_TEMPORARY;
    identity.temporary.tmsi = (uint32_t)read_big_endian(change->octets.data, sizeof(uint32_t));
    return put_identity(editing, &identity);
}

static bool put_guti(struct editing *editing)
{
    const char *text = editing->change->text;
    struct identity identity = {IDENTITY_TEMPORARY};
    struct temporary_id *guti = &identity.temporary;
    uint32_t group = 0;
    if (!take_plmn(&text, &guti->plmn) || !take_char(&text, '-') ||
        !take_number(&text, 16, UINT16_MAX, &group) || !take_char(&text, '-') ||
        !take_number(&text, 16, UINT8_MAX, &guti->code) || !take_char(&text, '-') ||
        !take_number(&text, 16, UINT32_MAX, &guti->tmsi) || *text) {
        return wants(editing, "such as 001-01-8001-01-c0000001");
    }
    guti->group = (uint16_t)group;
    return coding_of(editing) == CODING_MOBILE
               ? wants(editing, "left out, since this IE holds a tmsi alone")
               : put_identity(editing, &identity);
}

/* clang-format off */
#define IDENTITY_ROLE(name, form) ROLE(name, IDENTITY(form), WHOLLY, \
    {"identity_type", show_identity, put_no_identity, {HOLDS_WORD, .words = identity_names}}, \
    {"tmsi",     NULL, put_tmsi,   {HOLDS_HEX, 4}}, \
    {"guti",     NULL, put_guti,   {HOLDS_GUTI}, .where = NOT_GPRS}, \
    {"imsi",     NULL, put_imsi,   {HOLDS_IMSI}}, \
    {"imei",     NULL, put_imei,   {HOLDS_IMEI}}, \
    {"imeisv",   NULL, put_imeisv, {HOLDS_IMEISV}}, \
    {"suci",     NULL, put_hex,    {HOLDS_HEX}, .where = ONLY_5GS}, \
    {"identity", NULL, put_hex,    {HOLDS_HEX}})

IDENTITY_ROLE(role_identity, FORM_ANY);
IDENTITY_ROLE(role_answered_identity, FORM_ANSWERED);
IDENTITY_ROLE(role_temporary_id, FORM_TEMPORARY);
IDENTITY_ROLE(role_short_id, FORM_SHORT);
/* clang-format on */

ROLE(role_imeisv, IDENTITY(FORM_IMEISV), WHOLLY,
     {"imeisv", show_identity, put_imeisv, {HOLDS_IMEISV}});

static bool read_origin(struct reading *in, struct bytes value)
{
    in->content->mobility.mapped = value.data[0] & ORIGIN_MAPPED;
    return true;
}

static size_t write_origin(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet_if(out, mobility->identity.type == IDENTITY_TEMPORARY,
                    mobility->mapped ? ORIGIN_MAPPED : 0);
}

ROLE(role_identity_origin, BY(read_origin, write_origin), WHOLLY,
     FLAG("mapped_identity", ORIGIN_MAPPED, ANYWHERE));

static unsigned other_system_bit(enum system system)
{
    return system == SYSTEM_5GS ? STATUS_EPS_REGISTERED : STATUS_5GS_REGISTERED;
}

/* 5GS has no other way to say that an identity was mapped. */
static bool read_ue_status(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->has_ue_status = true;
    mobility->registered_elsewhere = value.data[0] & other_system_bit(in->system);
    mobility->mapped |= in->system == SYSTEM_5GS && mobility->registered_elsewhere;
    return true;
}

static size_t write_ue_status(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return octet_if(out, mobility->has_ue_status,
                    mobility->registered_elsewhere ? other_system_bit(out->system) : 0);
}

ROLE(role_ue_status, BY(read_ue_status, write_ue_status), PARTLY, NO_FIELDS);

static bool read_additional_id(struct reading *in, struct bytes value)
{
    struct identity identity;
    if (ie_identity_decode(forms[FORM_TEMPORARY].codings[in->system], value, &identity) &&
        identity.type == IDENTITY_TEMPORARY) {
        in->content->mobility.additional = identity.temporary;
    }
    return true;
}

static size_t write_additional_id(struct writing *out)
{
    const struct temporary_id *id = &out->content->mobility.additional;
    return id->tmsi ? ie_identity_encode(forms[FORM_TEMPORARY].codings[out->system],
                                         &(struct identity){IDENTITY_TEMPORARY, .temporary = *id},
                                         out->value)
                    : 0;
}

ROLE(role_additional_id, BY(read_additional_id, write_additional_id), PARTLY, NO_FIELDS);
