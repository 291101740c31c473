-- A database user that can read Rasid's views and nothing else. It cannot sign in until it has a password:
--   psql "$(rasid database-url)" --file config/grafana/reader.sql --command '\password rasid_reader'
create role rasid_reader login;
grant select on report_servers, report_messages, report_activity, report_lemmas, report_alerts, report_matches
  to rasid_reader;
