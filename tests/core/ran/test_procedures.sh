# A UE's life over S1AP and NGAP, with emsim at both ends and tshark as the judge of the octets.
source "$EMSIM_SOURCE/tests/support/cli.sh"
source "$EMSIM_SOURCE/tests/support/live.sh"

cat >ue.yaml <<'END'
base_station: {id: 411, name: bench-7}
cells: {a: {area: 7, id: 3}}
steps:
  - duplicate: {message: AUTHENTICATION REQUEST}
  - power_on
  - expect: {attach: {result: accepted}}
  - expect: {message: RRC CONNECTION RELEASE}
  - emergency_attach
  - expect: {message: SERVICE REQUEST}
  - expect: {session: {emergency: true, apn: sos}}
  - expect: {message: PAGING}
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST}
  - settle
  - power_off
END
cat >core.yaml <<'END'
cells: {a: {area: 7}}
steps:
  - expect: {attach: {result: accepted}}
  - release_connection
  - expect: {session: {emergency: true, arp: 1}}
  - release_connection
  - network_close_emergency_session
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT}
  - expect: {message: DETACH REQUEST}
END
cat >altered.yaml <<'END'
ue: {count: 3}
steps:
  - for_ue: 2
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "00112233445566770011223344556677"}}
  - for_ue: all
  - power_on
END
cat >no-usim.yaml <<'END'
ue: {usim: none, imei: "356938035643809"}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - set: {timers.inactivity: 50ms}
  - inject: {to: network, hex: "00"}
  - expect: {message: RRC CONNECTION RELEASE}
END
cat >paged.yaml <<'END'
ue: {count: 150}
timers: {T3410: 1h, T3450: 1h, T3460: 1h, inactivity: 1h}
steps:
  - power_on
  - expect: PAGING
  - expect: DETACH REQUEST
END
cat >pager.yaml <<'END'
ue: {count: 150}
timers: {T3410: 1h, T3450: 1h, T3460: 1h, inactivity: 1h}
steps:
  - expect: {attach: {result: accepted}}
  - release_connection
  - settle
  - network_detach
  - expect: DETACH ACCEPT
END
printf 'ue: {count: 3}\nsteps: []\n' >idle.yaml

# rows SCHEME DATABASE CONDITION: how many messages of that protocol meet it.
rows() {
    sqlite3 "$2" "SELECT count(*) FROM messages WHERE protocol = '$1' AND $3"
}

life() {
    serve_ran core "$1" ../core.yaml --peers 1 --strict --pcap core.pcapng
    exits 0 "$emsim" run ../ue.yaml "${peer[@]}" --strict --pcap ue.pcapng
    server_exits 0
    sql_is 1 "SELECT max(ue) FROM messages" core.db
    equal 1 "$(rows "$1" core.db "fields ->> 'base_station_id' = 411 AND fields ->> 'node_name' = 'bench-7'")"
    sql_is "mo-signalling,emergency,mt-access" "SELECT group_concat(fields ->> 'establishment_cause')
        FROM (SELECT * FROM messages WHERE name = 'INITIAL UE MESSAGE' ORDER BY seq LIMIT 3)" core.db
    equal 1 "$(rows "$1" core.db "name LIKE '%RELEASE COMMAND' AND fields ->> 'session' = 6")"
    equal 3 "$(rows "$1" trace.db "fields ->> 'remark' = 'the key is the UE''s'")"
    equal 0 "$(rows "$1" trace.db "name = 'ERROR INDICATION' OR fields ->> 'remark' LIKE '%not%'")"
    sql_is "$2" "SELECT DISTINCT fields ->> 'cell_id' FROM messages WHERE name = 'INITIAL UE MESSAGE'"
    [[ ${EMSIM_KERNEL_SCTP:-} ]] && return
    tshark -r core.pcapng -Y "$1" -T fields -e _ws.expert.severity -e _ws.col.Info >seen 2>/dev/null
    equal "$(rows "$1" core.db 1)" "$(wc -l <seen)"
    contains seen Paging
    lacks seen Malformed
    exits 0 "$emsim" audit core.pcapng --db audit.db
    sql_is 1 "SELECT count(*) FROM attaches" audit.db
}

crowd() {
    serve_ran core "$1" ../idle.yaml --peers 2
    "$emsim" run ../no-usim.yaml "${peer[@]}" --db imei.db >imei.out &
    exits 0 "$emsim" run ../altered.yaml "${peer[@]}"
    wait $! || fail "$(cat imei.out)"
    server_exits 0
    sql_is "1 accepted,2 rejected,3 accepted" \
        "SELECT group_concat(ue || ' ' || result) FROM (SELECT * FROM attaches ORDER BY ue)"
    equal 1 "$(rows "$1" imei.db "fields ->> 'null_algorithms_only'")"
    equal 1 "$(rows "$1" imei.db "fields ->> 'establishment_cause' = 'emergency'")"
    equal 2 "$(rows "$1" imei.db "fields ->> 'ran_cause' LIKE '%user inactivity'")"
    sql_is "2|3" "SELECT count(DISTINCT run_id), sum(result = 'accepted') FROM attaches" core.db
}

# So many UEs are packed while they wait, and each must still be found by its own paging.
packed() {
    [[ ! ${EMSIM_KERNEL_SCTP:-} ]] || return 0 # user-mode Linux is too slow for a crowd
    serve_ran core "$1" ../pager.yaml --peers 1 --trace summary
    exits 0 "$emsim" run ../paged.yaml "${peer[@]}" --trace summary
    server_exits 0
}

in_parallel "packed ngap" "life s1ap $((411 << 8 | 3))" "life ngap $((411 << 12 | 3))" "crowd s1ap" "crowd ngap"
