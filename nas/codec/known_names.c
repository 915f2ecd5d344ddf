#include "nas/codec/known_names.h"

#include <string.h>

#include "nas/codec/describe.h"
#include "nas/codec/describe_ie.h"

enum {
    ROLES_MAX = 7
};

static const char *const emer_words[] = {"Y", "N", NULL};
static const char *const identity_words[] = {"none", "imsi", "imei", "imeisv", "temporary", NULL};

/* clang-format off */
#define IDENTITIES ROLE_IDENTITY, ROLE_ANSWERED_IDENTITY, ROLE_TEMPORARY_ID, ROLE_SHORT_ID, ROLE_IMEISV
#define SESSION_HEADER ROLE_COUNT

/* The fields that do not take their name from a message table. */
static const struct common_field {
    const char *name;
    struct field_form form;
    enum ie_role roles[ROLES_MAX]; /* of the IEs that show it; with none, any message may */
} common_fields[] = {
    {"active_sessions",             {HOLDS_BITS}, {ROLE_SESSION_STATUS}},
    {"address",                     {HOLDS_ADDRESS}, {ROLE_ADDRESS}},
    {"apn",                         {HOLDS_TEXT}, {ROLE_APN}},
    {"areas",                       {HOLDS_AREAS}, {ROLE_ROUTING_AREA, ROLE_AREA_LIST}},
    {"attach_result",               {HOLDS_CODE, 15, ROLE_ATTACH_RESULT}, {ROLE_ATTACH_RESULT}},
    {"attach_type",                 {HOLDS_CODE, 15, ROLE_ATTACH_TYPE}, {ROLE_ATTACH_TYPE, ROLE_REGISTRATION_TYPE}},
    {"autn",                        {HOLDS_HEX}, {ROLE_AUTN}},
    {"auts",                        {HOLDS_HEX}, {ROLE_AUTS}},
    {"backoff_ms",                  {HOLDS_TIMER}, {ROLE_BACKOFF_TIMER, ROLE_SESSION_BACKOFF_TIMER}},
    {"cause",                       {HOLDS_NUMBER, UINT8_MAX}, {ROLE_CAUSE, ROLE_SESSION_CAUSE}},
    {"cause_name",                  {HOLDS_CODE, UINT8_MAX, ROLE_CAUSE}, {ROLE_CAUSE}},
    {"ciphered",                    {HOLDS_HEX}},
    {"ciphering",                   {HOLDS_NUMBER, 15}, {ROLE_CIPHERING, ROLE_ALGORITHMS}},
    {"ciphering_offered",           {HOLDS_BITS}, {ROLE_CAPABILITY, ROLE_REPLAYED_CAPABILITY}},
    {"detach_type",                 {HOLDS_CODE, 15, ROLE_DETACH_TYPE}, {ROLE_DETACH_TYPE}},
    {"emer",                        {HOLDS_WORD, .words = emer_words}},
    {"emergency_fallback",          {HOLDS_FLAG}, {ROLE_FEATURES}},
    {"emergency_numbers",           {HOLDS_TEXT}, {ROLE_EMERGENCY_NUMBERS}},
    {"emergency_registered",        {HOLDS_FLAG}, {ROLE_REGISTRATION_RESULT}},
    {"emergency_support",           {HOLDS_FLAG}, {ROLE_FEATURES}},
    {"equivalent_plmns",            {HOLDS_PLMNS}, {ROLE_EQUIVALENT_PLMNS}},
    {"error",                       {HOLDS_TEXT}},
    {"error_ie",                    {HOLDS_TEXT}},
    {"error_offset",                {HOLDS_NUMBER}},
    {"extended_emergency_numbers",  {HOLDS_TEXT}, {ROLE_EXTENDED_EMERGENCY_NUMBERS}},
    {"follow_on",                   {HOLDS_FLAG}, {ROLE_ATTACH_TYPE, ROLE_UPDATE_TYPE, ROLE_REGISTRATION_TYPE, ROLE_ATTACH_RESULT, ROLE_UPDATE_RESULT}},
    {"guti",                        {HOLDS_GUTI}, {IDENTITIES}},
    {"identity",                    {HOLDS_HEX}, {IDENTITIES}},
    {"identity_type",               {HOLDS_WORD, .words = identity_words}, {ROLE_IDENTITY_TYPE, IDENTITIES}},
    {"imei",                        {HOLDS_IMEI}, {IDENTITIES}},
    {"imeisv",                      {HOLDS_IMEISV}, {IDENTITIES}},
    {"imeisv_requested",            {HOLDS_FLAG}, {ROLE_IMEISV_REQUEST}},
    {"ims_voice",                   {HOLDS_FLAG}, {ROLE_FEATURES}},
    {"imsi",                        {HOLDS_IMSI}, {IDENTITIES}},
    {"integrity",                   {HOLDS_NUMBER, 15}, {ROLE_ALGORITHMS}},
    {"integrity_offered",           {HOLDS_BITS}, {ROLE_CAPABILITY, ROLE_REPLAYED_CAPABILITY}},
    {"ipv6",                        {HOLDS_HEX}, {ROLE_ADDRESS}},
    {"ksi",                         {HOLDS_NUMBER, 7}, {ROLE_KSI, ROLE_KSI_AND_SEQUENCE}},
    {"linked_session_id",           {HOLDS_NUMBER, UINT8_MAX}, {ROLE_LINKED_ID}},
    {"mac",                         {HOLDS_HEX, 4}},
    {"mapped_context",              {HOLDS_FLAG}, {ROLE_KSI}},
    {"mapped_identity",             {HOLDS_FLAG}, {ROLE_IDENTITY_ORIGIN}},
    {"old_area",                    {HOLDS_AREAS}, {ROLE_OLD_ROUTING_AREA, ROLE_OTHER_AREA}},
    {"other_address",               {HOLDS_HEX}, {ROLE_ADDRESS}},
    {"overridden_periodic_ms",      {HOLDS_TIMER}, {ROLE_PERIODIC_TIMER}},
    {"pcscf",                       {HOLDS_ADDRESS}, {ROLE_OPTIONS, ROLE_EXTENDED_OPTIONS}},
    {"pcscf_requested",             {HOLDS_FLAG}, {ROLE_OPTIONS, ROLE_EXTENDED_OPTIONS}},
    {"pdn_type",                    {HOLDS_CODE, 15, ROLE_PDN_TYPE}, {ROLE_PDN_TYPE, ROLE_ADDRESS}},
    {"periodic_ms",                 {HOLDS_TIMER}, {ROLE_PERIODIC_TIMER, ROLE_LONG_PERIODIC_TIMER}},
    {"qci",                         {HOLDS_NUMBER, UINT8_MAX}, {ROLE_R99_QOS, ROLE_EPS_QOS, ROLE_QOS_FLOWS}},
    {"rand",                        {HOLDS_HEX, 16}, {ROLE_RAND}},
    {"reattach",                    {HOLDS_FLAG}, {ROLE_DETACH_TYPE}},
    {"received",                    {HOLDS_HEX}},
    {"registration_result",         {HOLDS_CODE, 15, ROLE_REGISTRATION_RESULT}, {ROLE_REGISTRATION_RESULT}},
    {"registration_type",           {HOLDS_CODE, 15, ROLE_REGISTRATION_TYPE}, {ROLE_REGISTRATION_TYPE}},
    {"request_type",                {HOLDS_CODE, 15, ROLE_REQUEST_TYPE}, {ROLE_REQUEST_TYPE}},
    {"res",                         {HOLDS_HEX}, {ROLE_RES}},
    {"res_extension",               {HOLDS_HEX}, {ROLE_RES_EXTENSION}},
    {"security_header",             {HOLDS_NUMBER, 15}},
    {"sequence_number",             {HOLDS_NUMBER, UINT8_MAX}},
    {"service_type",                {HOLDS_CODE, 15, ROLE_SERVICE_TYPE}, {ROLE_SERVICE_TYPE}},
    {"session_cause",               {HOLDS_NUMBER, UINT8_MAX}, {ROLE_SESSION_CAUSE}},
    {"session_cause_name",          {HOLDS_CODE, UINT8_MAX, ROLE_SESSION_CAUSE}, {ROLE_SESSION_CAUSE}},
    {"session_id",                  {HOLDS_NUMBER, UINT8_MAX}, {ROLE_SESSION_ID, SESSION_HEADER}},
    {"suci",                        {HOLDS_HEX}, {IDENTITIES}},
    {"switch_off",                  {HOLDS_FLAG}, {ROLE_DETACH_TYPE}},
    {"tmsi",                        {HOLDS_HEX, 4}, {IDENTITIES}},
    {"transaction",                 {HOLDS_NUMBER, UINT8_MAX}, {SESSION_HEADER}},
    {"update_result",               {HOLDS_CODE, 15, ROLE_UPDATE_RESULT}, {ROLE_UPDATE_RESULT}},
    {"update_type",                 {HOLDS_CODE, 15, ROLE_UPDATE_TYPE}, {ROLE_UPDATE_TYPE, ROLE_REGISTRATION_TYPE}},
    {"warning",                     {HOLDS_TEXT}},
};
/* clang-format on */

static bool has_role(enum protocol protocol, const struct message_table *table, enum ie_role role)
{
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        if (row->role == role) {
            return true;
        }
    }
    return role == SESSION_HEADER && protocol_is_session(protocol);
}

static bool shows_common(enum protocol protocol, const struct message_table *table,
                         const struct common_field *field)
{
    bool shown = field->roles[0] == ROLE_NONE;
    for (size_t i = 0; !shown && i < ROLES_MAX && field->roles[i] != ROLE_NONE; i++) {
        shown = has_role(protocol, table, field->roles[i]);
    }
    return shown;
}

/* As describe_ie_raw shows it. */
static struct field_form raw_form(enum ie_format format)
{
    if (format == V_HALF || format == TV_HALF) {
        return (struct field_form){HOLDS_NUMBER, 15};
    }
    return (struct field_form){format == T ? HOLDS_FLAG : HOLDS_HEX};
}

bool nas_shows_field(enum protocol protocol, const struct message_table *table, const char *name,
                     struct field_form *form)
{
    bool shown = false;
    for (size_t i = 0; !shown && i < COUNT_OF(common_fields); i++) {
        const struct common_field *field = &common_fields[i];
        *form = field->form;
        shown = field->name[0] == name[0] && strcmp(field->name, name) == 0 &&
                shows_common(protocol, table, field);
    }
    for (const struct ie_row *row = table->rows; row != table->end; row++) {
        if (row->name[0] == name[0] && strcmp(row->name, name) == 0 &&
            role_is_shown_raw(row->role)) {
            *form = shown ? (struct field_form){HOLDS_ANY} : raw_form(row->format);
            return true;
        }
    }
    return shown;
}

const char *nas_known_message(size_t index)
{
    const struct message_table *table = table_at(index);
    if (!table) {
        return NULL;
    }
    return table->name ? table->name : "UNKNOWN";
}

const char *nas_known_field(size_t index)
{
    if (index < COUNT_OF(common_fields)) {
        return common_fields[index].name;
    }
    index -= COUNT_OF(common_fields);
    const struct message_table *table = NULL;
    for (size_t i = 0; (table = table_at(i)); i++) {
        const size_t count = table->rows ? (size_t)(table->end - table->rows) : 0;
        if (index < count) {
            /* A row whose own name is never shown repeats another name. */
            return role_is_shown_raw(table->rows[index].role) ? table->rows[index].name
                                                              : common_fields[0].name;
        }
        index -= count;
    }
    return NULL;
}
