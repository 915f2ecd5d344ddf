/* The little that SIP bodies need of XML. */
#ifndef NAS_CALL_XML_H
#define NAS_CALL_XML_H

#include "nas/base/bytes.h"

/*
 * The text, without white space around it, of the first element `name` within an element `parent`.
 * Namespace prefixes are ignored. Empty if there is none, or if the document is not well-formed.
 */
void xml_text(struct bytes document, const char *parent, const char *name, char *text, size_t size);

#endif
