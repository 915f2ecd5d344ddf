#include "nas/roles/role.h"

#include <string.h>

bool read_nothing(struct reading *in, struct bytes value)
{
    (void)in;
    (void)value;
    return true;
}

bool read_slice(struct reading *in, struct bytes value)
{
    *(struct bytes *)member_to_read(in) = value;
    return true;
}

bool read_octet(struct reading *in, struct bytes value)
{
    *(uint8_t *)member_to_read(in) = value.data[0];
    return true;
}

bool read_bit(struct reading *in, struct bytes value)
{
    *(bool *)member_to_read(in) = value.data[0] & in->row->role->variant;
    return true;
}

size_t write_nothing(struct writing *out)
{
    (void)out;
    return 0;
}

size_t write_bit(struct writing *out)
{
    return octet_if(out, *(const bool *)member_to_write(out), out->row->role->variant);
}

size_t write_fixed(struct writing *out)
{
    return write_octets(out, out->row->role->fixed);
}

size_t write_slice(struct writing *out)
{
    return write_octets(out, *(const struct bytes *)member_to_write(out));
}

size_t write_octet(struct writing *out)
{
    return octet(out, *(const uint8_t *)member_to_write(out));
}

/* The length of what is too long is returned all the same, and the message is then refused. */
size_t write_octets(struct writing *out, struct bytes octets)
{
    if (octets.length > 0 && (ptrdiff_t)octets.length <= out->end - out->value) {
        memcpy(out->value, octets.data, octets.length);
    }
    return octets.length;
}
