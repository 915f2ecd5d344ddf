#include "nas/call/position.h"

#include <stdio.h>
#include <stdlib.h>

enum {
    MILLION = 1000000
};

void position_format(struct position position, char text[SIP_WORD_SIZE])
{
    text[0] = '\0';
    if (position.known) {
        snprintf(text, SIP_WORD_SIZE, "%s%d.%06d %s%d.%06d", position.latitude < 0 ? "-" : "",
                 abs(position.latitude) / MILLION, abs(position.latitude) % MILLION,
                 position.longitude < 0 ? "-" : "", abs(position.longitude) / MILLION,
                 abs(position.longitude) % MILLION);
    }
}

static bool take_degrees(const char **text, double most, int32_t *millionths)
{
    char *end = NULL;
    const double degrees = strtod(*text, &end);
    if (end == *text || !(degrees >= -most && degrees <= most)) {
        return false;
    }
    *text = end;
    *millionths = (int32_t)(degrees * MILLION + (degrees < 0 ? -0.5 : 0.5));
    return true;
}

bool degrees_read(const char *text, double most, int32_t *millionths)
{
    return take_degrees(&text, most, millionths) && !*text;
}

struct position position_read(const char *text)
{
    struct position position = {.known = true};
    return take_degrees(&text, 90, &position.latitude) &&
                   take_degrees(&text, 180, &position.longitude)
               ? position
               : (struct position){0};
}

void position_write_pidf(struct sip_text *body, struct position position, const char *host)
{
    char point[SIP_WORD_SIZE];
    position_format(position, point);
    sip_line(body,
             "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\r\n"
             "<presence xmlns=\"urn:ietf:params:xml:ns:pidf\""
             " xmlns:gp=\"urn:ietf:params:xml:ns:pidf:geopriv10\""
             " xmlns:gml=\"http://www.opengis.net/gml\" entity=\"pres:ue@%s\">\r\n"
             "<tuple id=\"ue\"><status><gp:geopriv><gp:location-info>\r\n"
             "<gml:Point srsName=\"urn:ogc:def:crs:EPSG::4326\">"
             "<gml:pos>%s</gml:pos></gml:Point>\r\n"
             "</gp:location-info><gp:usage-rules/></gp:geopriv></status></tuple></presence>",
             host, point);
}
