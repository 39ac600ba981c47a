"""PostGIS through psycopg2, which comes with QGIS. QGIS's own provider has no transaction round a new table, and
garbles arrays, JSON and binary values.
"""
