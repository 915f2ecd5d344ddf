/* What the roles of the QoS IEs share. */
#ifndef NAS_ROLES_QOS_H
#define NAS_ROLES_QOS_H

#include "nas/roles/role.h"

/* The flow that the message is about. An accept creates the default one. */
struct qos_flow flow_to_write(const struct writing *out);

#endif
