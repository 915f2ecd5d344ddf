# tools/mutate, on a project of one small file whose survivors are known.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

mkdir -p tree/{tools,nas/ue,scenarios,tests/nas}
cp "$EMSIM_SOURCE"/tools/{mutate,setup.sh} tree/tools
echo 'install_missing() { :; }' >>tree/tools/setup.sh
touch tree/scenarios/only.yaml
echo 'int sign(int); int main(void) { return sign(-5) != -1; }' >tree/tests/nas/test_sign.c
echo 'int sign(int n) { if (n < 0) return -1; return 1; }' >tree/nas/sign.c
cat >tree/CMakeLists.txt <<'EOF'
cmake_minimum_required(VERSION 3.20)
project(tiny C)
file(GLOB_RECURSE sources nas/*.c)
add_library(nas STATIC ${sources})
add_executable(emsim ${sources})
add_executable(nas.sign tests/nas/test_sign.c)
target_link_libraries(nas.sign nas)
set_target_properties(nas.sign PROPERTIES RUNTIME_OUTPUT_DIRECTORY tests)
EOF
cat >tree/nas/ue/tiny.c <<'EOF'
#include <stdlib.h>
int main(int count, char **words)
{
    /* if (a comment) */
    const char *text = "if (a \" string)"; // if (another)
    int failed = 1, ended = 0;
    if (words[1][0] == ')' ||
        count > 99) {
        return 1;
    } else if (text[0] == 'i') {
        text++;
    }
    if (count > 1) failed = 0;
    while (!ended) if (count > 1) ended = 1;
    if (count > 1) return failed;
    abort();
}
EOF
cp -r tree before

# A C test, a wrong exit status, a hang and a crash each notice one condition.
exits 0 tree/tools/mutate tree/nas/sign.c nas/ue
equal "nas/ue/tiny.c:7:9: never true: if (words[1][0] == ')' || count > 99)
nas/ue/tiny.c:10:16: not noticed: if (text[0] == 'i')
4 of 6 conditions noticed (66.7%)" "$(cat out)"
diff -r before tree

sed -i '/while/d' tree/nas/ue/tiny.c
exits 0 tree/tools/mutate --sample 3 --seed 7 -j 1 nas
contains out "of 3 conditions noticed"
contains out "in a sample from 5"

# A test that fails anyway would seem to notice everything.
sed -i s/-1/-2/ tree/nas/sign.c
exits 1 tree/tools/mutate nas
contains err "test_sign.c fails with nothing changed"

exits 2 tree/tools/mutate --sample none
exits 2 tree/tools/mutate tools
exits 2 tree/tools/mutate nas/absent
