#include "nas/call/position.h"

void position_write_pidf(struct sip_text *body, struct position position, const char *host)
{
    char point[POSITION_TEXT_SIZE];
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
