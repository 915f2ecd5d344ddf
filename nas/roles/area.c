/* Routing areas, tracking areas and equivalent PLMNs. */
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "nas/roles/role.h"
#include "nas/roles/typed.h"

enum {
    LIST_TEXT_SIZE = 512
};

static void append(char list[LIST_TEXT_SIZE], const char *entry)
{
    const size_t used = strlen(list);
    snprintf(list + used, LIST_TEXT_SIZE - used, "%s%s", used ? "," : "", entry);
}

/* "001-01-7", and in GPRS with the RAC: "001-01-7-1" */
static void append_area(char list[LIST_TEXT_SIZE], enum system system, struct area area)
{
    char plmn[PLMN_TEXT_SIZE] = "none";
    char entry[32];
    if (area.plmn.mnc_length) {
        plmn_format(area.plmn, plmn);
    }
    if (system == SYSTEM_GPRS) {
        snprintf(entry, sizeof entry, "%s-%" PRIu32 "-%u", plmn, area.code, area.routing_code);
    } else {
        snprintf(entry, sizeof entry, "%s-%" PRIu32, plmn, area.code);
    }
    append(list, entry);
}

static bool show_areas(const struct item *item)
{
    struct area areas[AREA_LIST_MAX];
    size_t count = 1;
    if (item->row->role == &role_area_list) {
        count = ie_area_list_decode(item->system, item->value, areas);
    } else if (item->system == SYSTEM_GPRS) {
        areas[0] = ie_routing_area_decode(item->value.data);
    } else {
        ie_tracking_area_decode(item->system, item->value.data, areas);
    }
    char list[LIST_TEXT_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        append_area(list, item->system, areas[i]);
    }
    fields_add_text(item->fields, item->field->name, count ? list : NULL);
    return count > 0;
}

static bool take_area(const char **text, enum system system, struct area *area)
{
    uint32_t routing_code = 0;
    const bool taken =
        take_plmn(text, &area->plmn) && take_char(text, '-') &&
        take_number(text, 10, system == SYSTEM_5GS ? 0xffffff : UINT16_MAX, &area->code) &&
        (system != SYSTEM_GPRS ||
         (take_char(text, '-') && take_number(text, 10, UINT8_MAX, &routing_code)));
    area->routing_code = (uint16_t)routing_code;
    return taken;
}

static bool put_area(struct editing *editing)
{
    const char *text = editing->change->text;
    const bool gprs = editing->system == SYSTEM_GPRS;
    struct area area;
    if (!take_area(&text, editing->system, &area) || *text) {
        return wants(editing, gprs ? "an area such as 001-01-7-1" : "an area such as 001-01-7");
    }
    if (gprs) {
        ie_routing_area_encode(area, editing->value);
    } else {
        ie_tracking_area_encode(editing->system, area, editing->value);
    }
    return true;
}

static bool put_areas(struct editing *editing)
{
    const char *text = editing->change->text;
    struct area areas[AREA_LIST_MAX];
    size_t count = 0;
    wants(editing, "1 to 16 areas, such as 001-01-7,001-01-8");
    do {
        if (count == AREA_LIST_MAX || !take_area(&text, editing->system, &areas[count++])) {
            return false;
        }
    } while (take_comma(&text));
    editing->length = ie_area_list_encode(editing->system, areas, count, editing->value);
    return !*text;
}

/* An area that says there is none, in the network that is nearest to hand. */
static struct area deleted_area(const struct mobility_content *mobility)
{
    const struct identity *identity = &mobility->identity;
    struct area area = {mobility->areas[0].plmn, 0xff, IE_DELETED_AREA};
    if (area.plmn.mnc_length == 0 && identity->type == IDENTITY_IMSI) {
        area.plmn = plmn_of_imsi(&identity->digits, identity->mnc_length == 3 ? 3 : 2);
    }
    return area;
}

static bool read_routing_area(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    const struct area area = ie_routing_area_decode(value.data);
    in->routing_area = area;
    in->has_routing_area = true;
    if (area.code != IE_DELETED_AREA && area.plmn.mnc_length) {
        mobility->areas[0] = area;
        mobility->area_count = 1;
    } else {
        mobility->areas[0].plmn = area.plmn;
    }
    return true;
}

static size_t write_routing_area(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    const struct temporary_id *temporary = &mobility->identity.temporary;
    struct area area = mobility->area_count ? mobility->areas[0] : deleted_area(mobility);
    if (mobility->identity.type == IDENTITY_TEMPORARY &&
        (out->row->role == &role_old_routing_area || mobility->area_count == 0)) {
        area = (struct area){temporary->plmn, (uint16_t)temporary->code, temporary->group};
    }
    ie_routing_area_encode(area, out->value);
    return IE_ROUTING_AREA_SIZE;
}

ROLE(role_routing_area, BY(read_routing_area, write_routing_area), WHOLLY,
     {"areas", show_areas, put_area, {HOLDS_AREAS}});

ROLE(role_old_routing_area, BY(read_routing_area, write_routing_area), WHOLLY,
     {"old_area", show_areas, put_area, {HOLDS_AREAS}});

static bool read_area_list(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->area_count = (uint8_t)ie_area_list_decode(in->system, value, mobility->areas);
    return mobility->area_count > 0;
}

static size_t write_area_list(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    const size_t count =
        mobility->area_count < AREA_LIST_MAX ? mobility->area_count : AREA_LIST_MAX;
    if (count > 0) {
        return ie_area_list_encode(out->system, mobility->areas, count, out->value);
    }
    const struct area none = deleted_area(mobility);
    return row_is_mandatory(out->row) ? ie_area_list_encode(out->system, &none, 1, out->value) : 0;
}

ROLE(role_area_list, BY(read_area_list, write_area_list), WHOLLY,
     {"areas", show_areas, put_areas, {HOLDS_AREAS}});

static bool read_last_area(struct reading *in, struct bytes value)
{
    in->content->mobility.area_count = 1;
    ie_tracking_area_decode(in->system, value.data, in->content->mobility.areas);
    return true;
}

/* The last visited registered TAI. In 5GS it is no cleartext IE, and goes with the capability. */
static size_t write_last_area(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return mobility->area_count && (out->system == SYSTEM_EPS || mobility->has_5gmm_capability)
               ? ie_tracking_area_encode(out->system, mobility->areas[0], out->value)
               : 0;
}

ROLE(role_other_area, BY(read_last_area, write_last_area), WHOLLY,
     {"old_area", show_areas, put_area, {HOLDS_AREAS}});

/* The location area of a combined accept has the code of the tracking area. */
static size_t write_location_area(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    return mobility->combined ? ie_tracking_area_encode(SYSTEM_EPS, mobility->areas[0], out->value)
                              : 0;
}

ROLE(role_location_area, BY(read_nothing, write_location_area), PARTLY, NO_FIELDS);
ROLE(role_service_areas, SLICE(mobility.service_areas), PARTLY, NO_FIELDS);

static bool read_plmns(struct reading *in, struct bytes value)
{
    struct mobility_content *mobility = &in->content->mobility;
    mobility->equivalent_plmn_count =
        (uint8_t)ie_plmn_list_decode(value, mobility->equivalent_plmns);
    return true;
}

static size_t write_plmns(struct writing *out)
{
    const struct mobility_content *mobility = &out->content->mobility;
    size_t count = 0;
    for (; count < mobility->equivalent_plmn_count && count < PLMN_LIST_MAX; count++) {
        plmn_encode(mobility->equivalent_plmns[count], out->value + count * PLMN_OCTETS);
    }
    return count * PLMN_OCTETS;
}

static bool show_plmns(const struct item *item)
{
    struct plmn plmns[PLMN_LIST_MAX];
    const size_t count = ie_plmn_list_decode(item->value, plmns);
    char list[LIST_TEXT_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        char entry[PLMN_TEXT_SIZE];
        plmn_format(plmns[i], entry);
        append(list, entry);
    }
    fields_add_text(item->fields, item->field->name, count ? list : NULL);
    return count > 0;
}

static bool put_plmns(struct editing *editing)
{
    const char *text = editing->change->text;
    wants(editing, "1 to 15 PLMNs, such as 001-02,001-03");
    editing->length = 0;
    do {
        struct plmn plmn;
        if (editing->length == PLMN_LIST_MAX * PLMN_OCTETS || !take_plmn(&text, &plmn)) {
            return false;
        }
        plmn_encode(plmn, editing->value + editing->length);
        editing->length += PLMN_OCTETS;
    } while (take_comma(&text));
    return !*text;
}

ROLE(role_equivalent_plmns, BY(read_plmns, write_plmns), WHOLLY,
     {"equivalent_plmns", show_plmns, put_plmns, {HOLDS_PLMNS}});
