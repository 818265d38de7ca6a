"""The frame around the editors: menus, outline, start page and file commands."""
