/* The six 128-bit algorithms against the test sets that 3GPP publishes. */
#include "nas/security/algorithm.h"
#include "tests/support/unit.h"

#include <string.h>

struct test_set {
    const char *key;
    uint32_t count;
    uint8_t bearer;
    enum direction direction;
    size_t bits;
    const char *message;
    const char *result;
};

/* TS 35.217, UEA2 */
static const struct test_set eea1_sets[] = {
    /* set 1 */
    {"2bd6459f82c5b300952c49104881ff48", 0x72a4f20f, 0x0c, DOWNLINK, 798,
     "7ec61272743bf1614726446a6c38ced166f6ca76eb5430044286346cef130f92922b03450d3a9975e5bd2ea0"
     "eb55ad8e1b199e3ec4316020e9a1b285e762795359b7bdfd39bef4b2484583d5afe082aee638bf5fd5a60619"
     "3901a08f4ab41aab9b134880",
     "8ceba62943dced3a0990b06ea1b0a2c4fb3cedc71b369f42ba64c1eb6665e72aa1c9bb0deaa20fe86058b8ba"
     "ee2c2e7f0becce48b52932a53c9d5f931a3a7c532259af4325e2a65e3084ad5f6a513b7bddc1b65f0aa0d97a"
     "053db55a88c4c4f9605e4140"},
    /* set 2 */
    {"efa8b2229e720c2a7c36ea55e9605695", 0xe28bcf7b, 0x18, UPLINK, 510,
     "10111231e060253a43fd3f57e37607ab2827b599b6b1bbda37a8abcc5a8c550d1bfb2f494624fb50367fa36c"
     "e3bc68f11cf93b1510376b02130f812a9fa169d8",
     "e0da15ca8e2554f5e56c9468dc6c7c129c568aa5032317e04e0729646cabefa689864c410f24f919e61e3dfd"
     "fad77e560db0a9cd36c34ae4181490b29f5fa2fc"},
    /* set 3 */
    {"5acb1d644c0d51204ea5f1451010d852", 0xfa556b26, 0x03, DOWNLINK, 120,
     "ad9c441f890b38c457a49d421407e8", "ba0f31300334c56b52a7497cbac046"},
    /* set 4 */
    {"d3c5d592327fb11c4035c6680af8c6d1", 0x398a59b4, 0x05, DOWNLINK, 253,
     "981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f3de8a6dc66b1f0",
     "989b719cdc33ceb7cf276a52827cef94a56c40c0ab9d81f7a2a9bac60e11c4b0"},
    /* set 5 */
    {"6090eae04c83706eecbf652be8e36566", 0x72a4f20f, 0x09, UPLINK, 837,
     "40981ba6824c1bfb4286b299783daf442c099f7ab0f58d5c8e46b104f08f01b41ab485472029b71d36bd1a3d"
     "90dc3a41b46d51672ac4c9663a2be063da4bc8d2808ce33e2cccbfc634e1b259060876a0fbb5a437ebcc8d31"
     "c19e4454318745e3987645987a986f2cb0",
     "5892bba88bbbcaaeae769aa06b683d3a17cc04a369881697435e44fed5ff9af57b9e890d4d5c64709885d48a"
     "e40690ec043baae9705796e4a9ff5a4b8d8b36d7f3fe57cc6cfd6cd005cd3852a85e94ce6bcd90d0d07839ce"
     "09733544ca8e350843248550922ac12818"},
};

/* TS 33.401 C.4 */
static const struct test_set eia1_sets[] = {
    /* set 1 */
    {"2bd6459f82c5b300952c49104881ff48", 0x38a6f056, 0x1f, UPLINK, 88, "3332346263393861373479",
     "731f1165"},
    /* set 2 */
    {"7e5e94431e11d73828d739cc6ced4573", 0x36af6144, 0x18, DOWNLINK, 254,
     "b3d3c9170a4e1632f60f861013d22d84b726b6a278d802d1eeaf1321ba5929dc", "e3259f6f"},
    /* set 3 */
    {"d3419be821087acd02123a9248033359", 0xc7590ea9, 0x17, UPLINK, 511,
     "bbb057038809496bcff86d6fbc8ce5b135a06b166054f2d565be8ace75dc851e0bcdd8f07141c495872fb5d8"
     "c0c66a8b6da556663e4e461205d84580bee5bc7e",
     "9a16c77d"},
    /* set 4 */
    {"83fd23a244a74cf358da3019f1722635", 0x36af6144, 0x0f, DOWNLINK, 768,
     "35c68716633c66fb750c266865d53c11ea05b1e9fa49c8398d48e1efa5909d3947902837f5ae96d5a05bc8d6"
     "1ca8dbef1b13a4b4abfe4fb1006045b674bb54729304c382be53a5af05556176f6eaa2ef1d05e4b083181ee6"
     "74cda5a485f74d7a",
     "bba74492"},
    /* set 5 */
    {"6832a65cff4473621ebdd4ba26a921fe", 0x36af6144, 0x18, UPLINK, 383,
     "d3c53839626820717765667620323837636240981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f"
     "3de8a6dc",
     "4145e4b0"},
    /* set 6 */
    {"5d0a80d8134ae19677824b671e838af4", 0x7827fab2, 0x05, DOWNLINK, 2558,
     "70dedf2dc42c5cbd3a96f8a0b11418b3608d5733604a2cd36aabc70ce3193bb5153be2d3c06dfdb2d16e9c35"
     "7158be6a41d6b861e491db3fbfeb518efcf048d7d58953730ff30c9ec470ffcd663dc34201c36addc0111c35"
     "b38afee7cfdb582e3731f8b4baa8d1a89c06e81199a9716227be344efcb436ddd0f096c064c3b5e2c399993f"
     "c77394f9e09720a811850ef23b2ee05d9e6173609d86e1c0c18ea51a012a00bb413b9cb8188a703cd6bae31c"
     "c67b34b1b00019e6a2b2a690f02671fe7c9ef8dec0094e533763478d58d2c5f5b827a0148c5948a96931acf8"
     "4f465a64e62ce74007e991e37ea823fa0fb21923b79905b733b631e6c7d6860a3831ac351a9c730c52ff72d9"
     "d308eedbab21fde143a0ea17e23edc1f74cbb3638a2033aaa15464eaa733385dbbeb6fd73509b857e6a419dc"
     "a1d8907af977fbac4dfa35ec",
     "0fa2b1ee"},
};

/* TS 33.401 C.1 */
static const struct test_set eea2_sets[] = {
    /* set 1 */
    {"d3c5d592327fb11c4035c6680af8c6d1", 0x398a59b4, 0x15, DOWNLINK, 253,
     "981ba6824c1bfb1ab485472029b71d808ce33e2cc3c0b5fc1f3de8a6dc66b1f0",
     "e9fed8a63d155304d71df20bf3e82214b20ed7dad2f233dc3c22d7bdeeed8e78"},
    /* set 2 */
    {"2bd6459f82c440e0952c49104805ff48", 0xc675a64b, 0x0c, DOWNLINK, 798,
     "7ec61272743bf1614726446a6c38ced166f6ca76eb5430044286346cef130f92922b03450d3a9975e5bd2ea0"
     "eb55ad8e1b199e3ec4316020e9a1b285e762795359b7bdfd39bef4b2484583d5afe082aee638bf5fd5a60619"
     "3901a08f4ab41aab9b134880",
     "5961605353c64bdca15b195e288553a910632506d6200aa790c4c806c99904cf2445cc50bb1cf168a4967373"
     "4e081b57e324ce5259c0e78d4cd97b870976503c0943f2cb5ae8f052c7b7d392239587b8956086bcab188360"
     "42e2e6ce42432a17105c53d0"},
    /* set 3 */
    {"0a8b6bd8d9b08b08d64e32d1817777fb", 0x544d49cd, 0x04, UPLINK, 310,
     "fd40a41d370a1f65745095687d47ba1d36d2349e23f644392c8ea9c49d40c13271aff264d0f248",
     "75750d37b4bba2a4dedb34235bd68c6645acdaaca48138a3b0c471e2a7041a576423d2927287f0"},
    /* set 4 */
    {"aa1f95aea533bcb32eb63bf52d8f831a", 0x72d8c671, 0x10, DOWNLINK, 1022,
     "fb1b96c5c8badfb2e8e8edfde78e57f2ad81e74103fc430a534dcc37afcec70e1517bb06f27219dae49022dd"
     "c47a068de4c9496a951a6b09edbdc864c7adbd740ac50c022f3082bafd22d78197c5d508b977bca13f32e652"
     "e74ba728576077ce628c535e87dc6077ba07d29068590c8cb5f1088e082cfa0ec961302d69cf3d44",
     "dfb440acb3773549efc04628aeb8d8156275230bdc690d94b00d8d95f28c4b56307f60f4ca55eba661ebba72"
     "ac808fa8c49e26788ed04a5d606cb418de74878b9a22f8ef29590bc4eb57c9faf7c41524a885b8979c423f2f"
     "8f8e0592a9879201be7ff9777a162ab810feb324ba74c4c156e04d39097209653ac33e5a5f2d8864"},
    /* set 5 */
    {"9618ae46891f86578eebe90ef7a1202e", 0xc675a64b, 0x0c, DOWNLINK, 1245,
     "8daa17b1ae050529c6827f28c0ef6a1242e93f8b314fb18a77f790ae049fedd612267fecaefc450174d76d9f"
     "9aa7755a30cd90a9a5874bf48eaf70eea3a62a250a8b6bd8d9b08b08d64e32d1817777fb544d49cd49720e21"
     "9dbf8bbed33904e1fd40a41d370a1f65745095687d47ba1d36d2349e23f644392c8ea9c49d40c13271aff264"
     "d0f24841d6465f0996ff84e65fc517c53efc3363c38492a8",
     "919c8c33d66789703d05a0d7ce82a2aeac4ee76c0f4da050335e8a84e7897ba5df2f36bd513e3d0c8578c7a0"
     "fcf043e03aa3a39fbaad7d15be074faa5d9029f71fb457b647834714b0e18f117fca10677945096c8c5f326b"
     "a8d6095eb29c3e36cf245d1622aafe921f7566c4f5d644f2f1fc0ec684ddb21349747622e209295d27ff3f95"
     "623371d49b147c0af486171f22cd04b1cbeb2658223e6938"},
};

/* TS 33.401 C.2: the short sets of whole octets */
static const struct test_set eia2_sets[] = {
    /* set 2 */
    {"d3c5d592327fb11c4035c6680af8c6d1", 0x398a59b4, 0x1a, DOWNLINK, 64, "484583d5afe082ae",
     "b93787e6"},
    /* set 5 */
    {"83fd23a244a74cf358da3019f1722635", 0x36af6144, 0x0f, DOWNLINK, 768,
     "35c68716633c66fb750c266865d53c11ea05b1e9fa49c8398d48e1efa5909d3947902837f5ae96d5a05bc8d6"
     "1ca8dbef1b13a4b4abfe4fb1006045b674bb54729304c382be53a5af05556176f6eaa2ef1d05e4b083181ee6"
     "74cda5a485f74d7a",
     "e657e182"},
};

/* TS 35.223 */
static const struct test_set eea3_sets[] = {
    /* set 1 */
    {"173d14ba5003731d7a60049470f00a29", 0x66035492, 0x0f, UPLINK, 193,
     "6cf65340735552ab0c9752fa6f9025fe0bd675d9005875b200",
     "a6c85fc66afb8533aafc2518dfe784940ee1e4b030238cc800"},
    /* set 2 */
    {"e5bd3ea0eb55ade866c6ac58bd54302a", 0x00056823, 0x18, DOWNLINK, 800,
     "14a8ef693d678507bbe7270a7f67ff5006c3525b9807e467c4e56000ba338f5d429559036751822246c80d3b"
     "38f07f4be2d8ff5805f5132229bde93bbbdcaf382bf1ee972fbf9977bada8945847a2a6c9ad34a667554e04d"
     "1f7fa2c33241bd8f01ba220d",
     "131d43e0dea1be5c5a1bfd971d852cbf712d7b4f57961fea3208afa8bca433f456ad09c7417e58bc69cf8866"
     "d1353f74865e80781d202dfb3ecff7fcbc3b190fe82a204ed0e350fc0f6f2613b2f2bca6df5a473a57a4a00d"
     "985ebad880d6f23864a07b01"},
    /* set 3 */
    {"d4552a8fd6e61cc81a2009141a29c10b", 0x76452ec1, 0x02, DOWNLINK, 1570,
     "38f07f4be2d8ff5805f5132229bde93bbbdcaf382bf1ee972fbf9977bada8945847a2a6c9ad34a667554e04d"
     "1f7fa2c33241bd8f01ba220d3ca4ec41e074595f54ae2b454fd971432043601965cca85c2417ed6cbec3bada"
     "84fc8a579aea7837b0271177242a64dc0a9de71a8edee86ca3d47d033d6bf539804eca86c584a9052de46ad3"
     "fced65543bd90207372b27afb79234f5ff43ea870820e2c2b78a8aae61cce52a0515e348d196664a3456b182"
     "a07c406e4a20791271cfeda165d535ec5ea2d4df40",
     "8383b0229fcc0b9d2295ec41c977e9c2bb72e220378141f9c8318f3a270dfbcdee6411c2b3044f176dc6e00f"
     "8960f97afacd131ad6a3b49b16b7babcf2a509ebb16a75dcab14ff275dbeeea1a2b155f9d52c26452d0187c3"
     "10a4ee55beaa78ab4024615ba9f5d5adc7728f73560671f013e5e550085d3291df7d5fecedded559641b6c2f"
     "585233bc71e9602bd2305855bbd25ffa7f17ecbc042daae38c1f57ad8e8ebd37346f71befdbb7432e0e0bb2c"
     "fc09bcd96570cb0c0c39df5e29294e82703a637f80"},
};

/* TS 35.223 */
static const struct test_set eia3_sets[] = {
    /* set 1 */
    {"00000000000000000000000000000000", 0x00000000, 0x00, UPLINK, 1, "00", "c8a9595e"},
    /* set 2 */
    {"47054125561eb2dda94059da05097850", 0x561eb2dd, 0x14, UPLINK, 90, "000000000000000000000000",
     "6719a088"},
    /* set 3 */
    {"c9e6cec4607c72db000aefa88385ab0a", 0xa94059da, 0x0a, DOWNLINK, 577,
     "983b41d47d780c9e1ad11d7eb70391b1de0b35da2dc62f83e7b78d6306ca0ea07e941b7be91348f9fcb170e2"
     "217fecd97f9f68adb16e5d7d21e569d280ed775cebde3f4093c5388100",
     "fae8ff0b"},
    /* set 4 */
    {"c8a48262d0c2e2bac4b96ef77e80ca59", 0x05097850, 0x10, DOWNLINK, 2079,
     "b546430bf87b4f1ee834704cd6951c36e26f108cf731788f48dc34f1678c05221c8fa7ff2f39f477e7e49ef6"
     "0a4ec2c3de24312a96aa26e1cfba57563838b297f47e8510c779fd6654b143386fa639d31edbd6c06e47d159"
     "d94362f26aeeedee0e4f49d9bf8412995415bfad56ee82d1ca7463abf085b082b09904d6d990d43cf2e062f4"
     "0839d93248b1eb92cdfed5300bc148280430b6d0caa094b6ec8911ab7dc36824b824dc0af6682b0935fde7b4"
     "92a14dc2f43648038da2cf79170d2d50133fd49416cb6e33bea90b8bf4559b03732a01ea290e6d074f79bb83"
     "c10e580015cc1a85b36b5501046e9c4bdcae5135690b8666bd54b7a703ea7b6f220a5469a568027e",
     "004ac4d6"},
};

static struct algorithm_input input_of(const struct test_set *set)
{
    return (struct algorithm_input){hex(set->key).data, set->count, set->bearer, set->direction};
}

static void check_cipher(void (*cipher)(const struct algorithm_input *, uint8_t *, size_t),
                         const struct test_set *sets, size_t count)
{
    for (const struct test_set *set = sets; set < sets + count; set++) {
        const struct algorithm_input input = input_of(set);
        const struct bytes message = hex(set->message);
        uint8_t data[256] = {0};
        memcpy(data, message.data, message.length);
        cipher(&input, data, message.length);
        /* The sets show zeros beyond their length in bits. */
        data[message.length - 1] &= (uint8_t)(0xff << (8 * message.length - set->bits));
        assert_hex(set->result, (struct bytes){data, message.length});
        assert_int_equal(data[message.length], 0);
    }
}

static void check_mac(uint32_t (*mac)(const struct algorithm_input *, const uint8_t *, size_t),
                      const struct test_set *sets, size_t count)
{
    for (const struct test_set *set = sets; set < sets + count; set++) {
        const struct algorithm_input input = input_of(set);
        assert_int_equal(mac(&input, hex(set->message).data, set->bits),
                         read_big_endian(hex(set->result).data, 4));
    }
}

TEST(eea1_gives_the_published_values)
{
    check_cipher(eea1_cipher, eea1_sets, COUNT_OF(eea1_sets));
}

TEST(eia1_gives_the_published_values)
{
    check_mac(eia1_mac, eia1_sets, COUNT_OF(eia1_sets));
}

TEST(eea2_gives_the_published_values)
{
    check_cipher(eea2_cipher, eea2_sets, COUNT_OF(eea2_sets));
}

TEST(eia2_gives_the_published_values)
{
    check_mac(eia2_mac, eia2_sets, COUNT_OF(eia2_sets));
}

TEST(eea3_gives_the_published_values)
{
    check_cipher(eea3_cipher, eea3_sets, COUNT_OF(eea3_sets));
}

TEST(eia3_gives_the_published_values)
{
    check_mac(eia3_mac, eia3_sets, COUNT_OF(eia3_sets));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(eea1_gives_the_published_values),
        cmocka_unit_test(eia1_gives_the_published_values),
        cmocka_unit_test(eea2_gives_the_published_values),
        cmocka_unit_test(eia2_gives_the_published_values),
        cmocka_unit_test(eea3_gives_the_published_values),
        cmocka_unit_test(eia3_gives_the_published_values),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
