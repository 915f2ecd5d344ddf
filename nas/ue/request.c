#include "nas/ue/request.h"

#include <string.h>

#include "nas/system/session_ids.h"
#include "nas/ue/connection.h"
#include "nas/ue/guard.h"
#include "nas/ue/identity.h"
#include "nas/ue/registration.h"
#include "nas/ue/session.h"

enum {
    REQUEST_MAX = 512,
    /* TS 24.008 10.5.5.28 */
    IMS_VOICE_ONLY = 1,
    IMS_VOICE_PREFERRED = 3
};

struct ue_session *ue_session_in_attach(struct ue *ue)
{
    return ue->emergency_attach ? ue_emergency_session(ue) : ue_default_session(ue);
}

/* TS 24.501 8.2.6.16: the AMF hands this to the MME, which checks it with the keys of EPS. */
static struct bytes eps_request(struct ue_turn *turn)
{
    const struct ue *ue = turn->ue;
    const struct eps_integrity *integrity = &ue->registration.eps_integrity;
    struct nas_content request = {
        .mobility = {.kind = ue_procedures[ue->state].request,
                     .ksi = integrity->ksi,
                     .identity = {IDENTITY_TEMPORARY, .temporary = ue->registration.temporary},
                     .capability = turn->settings->capability}};
    if (ue->state == REGISTERED_INITIATED) {
        request.session = (struct session_content){MESSAGE_SESSION_REQUEST, .transaction = 1};
    }
    struct security_context keys = {true, integrity->ksi, integrity->algorithm};
    keys.count[UPLINK] = integrity->count;
    memcpy(keys.integrity_key, integrity->key, KEY_SIZE);
    uint8_t plain[REQUEST_MAX];
    uint8_t pdu[REQUEST_MAX + SECURITY_HEADER_MAX];
    const struct bytes written = {plain,
                                  nas_write(SYSTEM_EPS, UPLINK, &request, plain, sizeof plain)};
    return outbox_keep(turn->out,
                       (struct bytes){pdu, security_protect(&keys, SYSTEM_EPS, UPLINK,
                                                            HEADER_INTEGRITY, written, pdu)});
}

/* TS 24.301 5.5.1.2.2 and 5.5.3.2.2, TS 24.501 5.5.1.2.2 and 5.5.1.3.2: under a mapped identity. */
static void add_interworking(struct ue_turn *turn, struct mobility_content *request)
{
    const struct ue *ue = turn->ue;
    const struct registration *registration = &ue->registration;
    if (registration->earlier_system == ue->system) {
        request->additional = registration->earlier;
    }
    request->has_ue_status = ue->system != SYSTEM_GPRS && registration->system != SYSTEM_GPRS;
    request->registered_elsewhere = ue->state == UPDATE_INITIATED;
    if (ue->system == SYSTEM_5GS && ue->from_idle && registration->eps_integrity.held) {
        request->eps_container = eps_request(turn);
    }
}

static void add_capabilities(const struct ue_turn *turn, struct mobility_content *request)
{
    const struct ue *ue = turn->ue;
    request->capability = turn->settings->capability;
    request->dual_mode = ue->system == SYSTEM_5GS || (turn->settings->n1_mode && !ue->n1_disabled);
    if (!request->periodic) {
        request->has_5gmm_capability = ue->system == SYSTEM_5GS;
        request->usage = USAGE_VOICE_CENTRIC;
        request->voice_domain = turn->settings->combined ? IMS_VOICE_PREFERRED : IMS_VOICE_ONLY;
    }
}

/* An attach or an update. */
static void add_registration(struct ue_turn *turn, struct mobility_content *request)
{
    const struct ue *ue = turn->ue;
    const struct registration *registration = &ue->registration;
    request->emergency = ue->emergency_attach;
    request->periodic = ue_update_is_periodic(ue);
    request->follow_on = ue->follow_on;
    request->combined = ue->cs.requested;
    request->imsi_attach = !ue->cs.attached;
    add_capabilities(turn, request);
    if (registration->system != ue->system) {
        if (request->identity.type == IDENTITY_TEMPORARY) {
            add_interworking(turn, request);
        }
    } else if (ue->system != SYSTEM_GPRS && registration->area_count == 1) {
        /* TS 24.301 8.2.4.4 and 8.2.29.8: a list of one area says which the UE last visited. */
        request->areas[0] = registration->areas[0];
        request->area_count = 1;
    }
    /* TS 24.501 5.5.1.2.2: the allowed NSSAI is that of one PLMN, and no matter in an emergency. */
    if (!request->periodic && !ue->emergency_attach && !registration->emergency_only &&
        plmn_equal(registration->temporary.plmn, ue->cell.area.plmn)) {
        request->slices = registration->slices;
    }
}

/* TS 24.501 5.5.1.3.2 and 5.6.1.2.1: the sessions that a call or a request is waiting to use. */
static uint16_t uplink_data(const struct ue *ue)
{
    const bool restricted = ue->registration.non_allowed & ue_current_area_bit(ue);
    const bool emergency_call = ue->in_call && ue_has_session(ue, SESSION_EMERGENCY);
    uint16_t status = 0;
    for (size_t i = 0; i < SESSIONS_MAX; i++) {
        const struct ue_session *session = &ue->sessions[i];
        const bool emergency = session->kind == SESSION_EMERGENCY;
        if (session->state == SESSION_ACTIVE && (emergency || !restricted) &&
            (session_wanted(session) || (ue->in_call && emergency == emergency_call))) {
            status |= session_status_bit(session->id);
        }
    }
    const bool fallback =
        ue_wants(ue, SESSION_EMERGENCY) &&
        (ue->attempt.fallback == FALLBACK_WANTED || ue->attempt.fallback == FALLBACK_REQUESTED);
    return ue->from_idle && !fallback ? status : 0;
}

void ue_compose_request(struct ue_turn *turn, struct nas_content *content)
{
    struct ue *ue = turn->ue;
    const bool attach = ue->state == REGISTERED_INITIATED;
    *content = (struct nas_content){.mobility = {.kind = ue_requests_cs_fallback(ue)
                                                             ? MESSAGE_EXTENDED_SERVICE_REQUEST
                                                             : ue_procedures[ue->state].request,
                                                 .ksi = ue->request_ksi,
                                                 .service_type = ue->service_type,
                                                 .combined = ue->cs.attached,
                                                 .cs_only = ue->state == IMSI_DETACH_INITIATED,
                                                 .has_session_status = !attach,
                                                 .session_status = ue_session_status(ue),
                                                 .uplink_data = uplink_data(ue)}};
    struct mobility_content *request = &content->mobility;
    request->has_uplink_data = request->uplink_data != 0;
    ue_identify(turn, attach ? ue->attach_identity : IDENTITY_TEMPORARY, request);
    if (attach || ue->state == UPDATE_INITIATED) {
        add_registration(turn, request);
    }
    if (attach && ue_session_model(ue)->attach_needs_session) {
        ue_compose_attach_session(turn, ue_session_in_attach(ue), &content->session);
    }
}

struct bytes ue_request_octets(struct ue_turn *turn)
{
    struct nas_content request;
    uint8_t octets[REQUEST_MAX];
    ue_compose_request(turn, &request);
    return outbox_keep(turn->out,
                       (struct bytes){octets, nas_write(turn->ue->system, UPLINK, &request, octets,
                                                        sizeof octets)});
}

/* TS 24.501 4.4.6 */
static struct nas_content cleartext_of(const struct mobility_content *whole)
{
    return (struct nas_content){.mobility = {.kind = whole->kind,
                                             .ksi = whole->ksi,
                                             .emergency = whole->emergency,
                                             .periodic = whole->periodic,
                                             .follow_on = whole->follow_on,
                                             .service_type = whole->service_type,
                                             .identity = whole->identity,
                                             .capability = whole->capability,
                                             .additional = whole->additional,
                                             .has_ue_status = whole->has_ue_status,
                                             .registered_elsewhere = whole->registered_elsewhere,
                                             .eps_container = whole->eps_container}};
}

void ue_send_request(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    struct nas_content whole;
    ue_compose_request(turn, &whole);
    if (ue->system != SYSTEM_5GS || ue->secured || whole.mobility.kind == MESSAGE_DETACH_REQUEST) {
        ue_send(turn, &whole);
        return;
    }
    struct nas_content initial = cleartext_of(&whole.mobility);
    if (ue->security.active) {
        initial.mobility.replayed_request = ue_request_octets(turn);
    }
    ue_send(turn, &initial);
}
