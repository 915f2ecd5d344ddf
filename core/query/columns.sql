-- The views of a trace and their columns.
SELECT name AS view,
       (SELECT group_concat(name, ', ') FROM pragma_table_info(views.name)) AS columns
FROM sqlite_schema AS views
WHERE type = 'view';
